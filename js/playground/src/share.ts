// Share links. The fragment is "#v1." and then the stored workspace, deflated, in URL-safe base64.
// A browser never sends a fragment to the server.

import { deserialize, serialize, type Workspace } from './workspace.js';

/** The version of the wrapping. The workspace inside has its own. */
const prefix = '#v1.';
const maxMebibytes = 16;

export function isShared(fragment: string): boolean {
  return /^#v\d+\./.test(fragment);
}

export async function toFragment(work: Workspace): Promise<string> {
  const deflated = new Blob([serialize(work)]).stream().pipeThrough(new CompressionStream('deflate-raw'));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return prefix + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export async function fromFragment(fragment: string): Promise<Workspace> {
  if (!fragment.startsWith(prefix)) throw new Error('another version of the playground made it');
  const text = await inflate(fragment.slice(prefix.length)).catch((error: unknown) => {
    throw error instanceof RangeError ? error : new Error('it is damaged or cut short');
  });
  return deserialize(text);
}

async function inflate(base64: string): Promise<string> {
  const bytes = Uint8Array.from(atob(base64.replaceAll('-', '+').replaceAll('_', '/')), (char) => char.charCodeAt(0));
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate-raw')).getReader();
  const chunks = [];
  let size = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length;
    if (size > maxMebibytes << 20) throw new RangeError(`it holds more than ${maxMebibytes} MiB`);
    chunks.push(chunk.value);
  }
  return new Blob(chunks).text();
}
