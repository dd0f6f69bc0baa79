// Times one compiler in this new process, for `ccc-dev bench --package`:
//
//   node startup.js ccc | clang ENTRY-POINT
//
// It prints the milliseconds from the import to the first object, and of each later compile.

import { pathToFileURL } from 'node:url';

type Compile = () => Promise<unknown>;
interface Clang {
  runClang: (args: string[], files: object, options: object) => Promise<Record<string, unknown>>;
}

const laterCompiles = 20;
const args = ['-O2', '-c', 'a.c'];
const files = { 'a.c': '#include <stdio.h>\nint main(void) { puts("hello, world"); }\n' };

async function start([kind, entry = '']: string[]): Promise<Compile> {
  const exports: unknown = await import(pathToFileURL(entry).href);
  if (kind === 'clang') return async () => (await (exports as Clang).runClang(['clang', ...args], files, {}))['a.o'];
  const ccc = await (exports as typeof import('ccc-wasm')).load();
  return async () => (await ccc.run(args, files)).files['a.o'];
}

const times = [];
let since = performance.now();
const compile = await start(process.argv.slice(2));
while (times.length <= laterCompiles) {
  if (!((await compile()) instanceof Uint8Array)) throw new Error('no object came out');
  times.push(performance.now() - since);
  since = performance.now();
}
console.log(JSON.stringify(times));
