// The package's entry point in a browser. Bundlers find the worker and the module by the exact
// form of the two `new URL` expressions.

import type { Compiler, LoadOptions } from './api.js';
import { compileGiven, download } from './download.js';
import type { Reply, Spawn } from './protocol.js';
import { open } from './session.js';

export type * from './api.js';

/** Starts a compiler in a worker. */
export function load({ wasmURL, wasmModule, onProgress }: LoadOptions = {}): Promise<Compiler> {
  return open(spawn, () =>
    wasmModule ? compileGiven(wasmModule) : download(wasmURL ?? new URL('./ccc.wasm', import.meta.url), onProgress),
  );
}

const spawn: Spawn = (receive) => {
  const worker = new Worker(new URL('./browser-worker.js', import.meta.url), { type: 'module' });
  worker.onmessage = (event: MessageEvent<Reply>) => {
    receive(event.data);
  };
  worker.onerror = (event) => {
    event.preventDefault();
    receive({ kind: 'failure', reason: event.message || "the worker's script did not load" });
  };
  return {
    send(request, transfer) {
      worker.postMessage(request, transfer);
    },
    keepAlive: () => undefined,
    stop() {
      worker.terminate();
      return Promise.resolve();
    },
  };
};
