// The package's entry point in Node.

import { readFile } from 'node:fs/promises';
import { Worker } from 'node:worker_threads';
import type { Compiler, LoadOptions } from './api.js';
import { compileGiven, download } from './download.js';
import { compilePatiently } from './node-tiering.js';
import type { Spawn } from './protocol.js';
import { open } from './session.js';

export type * from './api.js';

/** Starts a compiler in a worker. While it is idle it does not keep the process alive. */
export function load(options: LoadOptions = {}): Promise<Compiler> {
  return open(spawn, () => obtainModule(options));
}

async function obtainModule({ wasmURL, wasmModule, onProgress }: LoadOptions): Promise<WebAssembly.Module> {
  if (wasmModule) return compileGiven(wasmModule);
  const place = String(wasmURL ?? new URL('./ccc.wasm', import.meta.url));
  if (/^(https?|data|blob):/.test(place)) return download(place, onProgress);
  const bytes = await readFile(place.startsWith('file:') ? new URL(place) : place);
  onProgress?.({ loaded: bytes.length, total: bytes.length });
  return compilePatiently(bytes);
}

const spawn: Spawn = (receive) => {
  // The process's own options, --input-type for one, need not suit a worker.
  const worker = new Worker(new URL('./node-worker.js', import.meta.url), { execArgv: [] });
  worker.on('message', receive);
  worker.on('error', (error) => {
    receive({ kind: 'failure', reason: error.message });
  });
  worker.on('exit', () => {
    receive({ kind: 'failure', reason: 'the worker exited' });
  });
  return {
    send(request, transfer) {
      worker.postMessage(request, transfer);
    },
    keepAlive(busy) {
      if (busy) worker.ref();
      else worker.unref();
    },
    async stop() {
      worker.ref(); // or the process could exit while close() is awaited
      await worker.terminate();
    },
  };
};
