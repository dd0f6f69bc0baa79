// The worker's entry point in Node.

import { parentPort } from 'node:worker_threads';
import { serve } from './service.js';

parentPort?.on(
  'message',
  serve((reply, transfer) => {
    parentPort?.postMessage(reply, transfer);
  }),
);
