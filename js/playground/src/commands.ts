// The command lines that the playground runs.

import type { Compiler, Result } from 'ccc-wasm';
import type { Target, Workspace } from './workspace.js';

/** What to make of the workspace's unit, or for an executable of all its units. */
export type Product = 'assembly' | 'ir' | 'preprocessed' | 'object' | 'executable';

/** Splits the flags field into words, with a shell's quotes and backslashes. */
export function splitFlags(text: string): string[] {
  const words = text.match(/(?:"(?:[^"\\]|\\.)*"|'[^']*'|\\.|\S)+/g) ?? [];
  return words.map((word) =>
    word.replace(
      /"((?:[^"\\]|\\.)*)"|'([^']*)'|\\(.)/g,
      (_, double?: string, single?: string, escaped?: string) => double?.replace(/\\(["\\])/g, '$1') ?? single ?? escaped ?? '',
    ),
  );
}

export function asksForDebug(work: Workspace): boolean {
  return (splitFlags(work.flags).filter((flag) => flag.startsWith('-g')).at(-1) ?? '-g0') !== '-g0';
}

/** The name under which a product is downloaded. */
export function outputName(work: Workspace, product: 'assembly' | 'object' | 'executable'): string {
  const stem = work.unit.replace(/^.*\/|\.[^./]*$/g, '');
  return { assembly: `${stem}.s`, object: `${stem}.o`, executable: 'a.out' }[product];
}

export function commandLine(work: Workspace, product: Product, target: Target = work.target): string[] {
  const units = work.files.map((file) => file.name).filter((name) => /\.[cisS]$/.test(name));
  const rest = {
    assembly: ['-S', work.unit],
    ir: ['-S', '-emit-ir', work.unit],
    preprocessed: ['-E', work.unit],
    object: ['-c', work.unit],
    executable: units,
  }[product];
  return [`--target=${target}`, work.level, ...splitFlags(work.flags), ...rest];
}

/** Writes a command line as a shell would take it. */
export function quoted(args: readonly string[]): string {
  return ['ccc', ...args].map((arg) => (/^[\w=+,./:@%-]+$/.test(arg) ? arg : `'${arg.replaceAll("'", "'\\''")}'`)).join(' ');
}

export function run(compiler: Compiler, work: Workspace, args: readonly string[], signal?: AbortSignal): Promise<Result> {
  return compiler.run(args, Object.fromEntries(work.files.map(({ name, text }) => [name, text])), { signal });
}
