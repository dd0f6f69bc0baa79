// Getting hold of the compiled module.

import type { LoadOptions } from './api.js';

/** Compiles the `wasmModule` option, unless it is compiled already. */
export function compileGiven(module: WebAssembly.Module | BufferSource): Promise<WebAssembly.Module> {
  return module instanceof WebAssembly.Module ? Promise.resolve(module) : WebAssembly.compile(module);
}

/** Fetches the module and compiles it as it arrives, whatever type the server gives it. */
export async function download(url: string | URL, onProgress: LoadOptions['onProgress']): Promise<WebAssembly.Module> {
  const response = await fetch(url);
  if (!response.ok || !response.body) {
    throw new Error(`ccc-wasm: cannot download ${String(url)}: status ${response.status}`);
  }
  // A compressed body's stated length is not that of the bytes that are counted here.
  const length = response.headers.has('Content-Encoding') ? 0 : Number(response.headers.get('Content-Length'));
  let loaded = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      loaded += chunk.length;
      onProgress?.({ loaded, total: loaded <= length ? length : undefined });
      controller.enqueue(chunk);
    },
    flush() {
      if (loaded !== length) onProgress?.({ loaded, total: loaded });
    },
  });
  const headers = { 'Content-Type': 'application/wasm' };
  return WebAssembly.compileStreaming(new Response(response.body.pipeThrough(counter), { headers }));
}
