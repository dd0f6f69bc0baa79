// V8 optimizes a function on other threads once it has run for a certain budget. Node 20's budget is
// so small that a few short compiles spend it for hundreds of functions, and on a machine with few
// cores the optimizing then makes those compiles take twice as long.

import { setFlagsFromString } from 'node:v8';

const flag = '--wasm-tiering-budget';
const usualBudget = 1_800_000;
const largerBudget = 13_000_000;

const applies = process.versions.node.startsWith('20.') && !process.execArgv.some((arg) => arg.replaceAll('_', '-').startsWith(flag));

/**
 * Compiles a module that starts with the larger budget. A module copies the budget when it is made,
 * so the setting, which is the whole process's, is put back afterwards.
 */
export async function compilePatiently(bytes: BufferSource): Promise<WebAssembly.Module> {
  if (applies) setFlagsFromString(`${flag}=${String(largerBudget)}`);
  try {
    return await WebAssembly.compile(bytes);
  } finally {
    if (applies) setFlagsFromString(`${flag}=${String(usualBudget)}`);
  }
}
