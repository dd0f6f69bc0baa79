// The examples. The bundler turns each imported C file into its text.

import arithmetic from '../examples/arithmetic.c';
import atomics from '../examples/atomics.c';
import calls from '../examples/calls.c';
import interpreter from '../examples/interpreter.c';
import mistakes from '../examples/mistakes.c';
import primes from '../examples/primes/primes.c';
import primesHeader from '../examples/primes/primes.h';
import primesMain from '../examples/primes/main.c';
import welcome from '../examples/welcome.c';
import { sameFiles, type SourceFile } from './workspace.js';

export const examples = [
  { title: 'Welcome', files: [{ name: 'main.c', text: welcome }] },
  { title: 'Arithmetic tricks', files: [{ name: 'arithmetic.c', text: arithmetic }] },
  { title: 'Calling conventions', files: [{ name: 'calls.c', text: calls }] },
  { title: 'Atomics', files: [{ name: 'atomics.c', text: atomics }] },
  { title: 'A bytecode interpreter', files: [{ name: 'interpreter.c', text: interpreter }] },
  {
    title: 'Several files',
    files: [
      { name: 'main.c', text: primesMain },
      { name: 'primes.c', text: primes },
      { name: 'primes.h', text: primesHeader },
    ],
  },
  { title: 'Diagnostics', files: [{ name: 'mistakes.c', text: mistakes }] },
  { title: 'Empty file', files: [{ name: 'main.c', text: '' }] },
] as const;

export function isExample(files: readonly SourceFile[]): boolean {
  return examples.some((example) => sameFiles(example.files, files));
}
