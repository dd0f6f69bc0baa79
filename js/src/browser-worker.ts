// The worker's entry point in a browser.

import type { Request } from './protocol.js';
import { serve } from './service.js';

const handle = serve((reply, transfer) => {
  postMessage(reply, { transfer });
});
addEventListener('message', (event: MessageEvent<Request>) => {
  handle(event.data);
});
