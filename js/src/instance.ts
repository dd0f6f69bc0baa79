// Starts the Go program cmd/ccc-js in this thread.

import type { Bytes, Job } from './protocol.js';
import './wasm_exec.js';

/** A run's outcome as Go hands it over. */
export interface Outcome {
  exitCode: number;
  stdout: Bytes;
  stderr: Bytes;
  files: [name: string, contents: Bytes][];
  programs: string[];
  /** As -fdiagnostics-format=json gives them. */
  diagnostics: string;
}

/** The functions that cmd/ccc-js offers. */
export interface Bridge {
  /** Runs a job in memory. It returns nothing if the Go runtime died meanwhile. */
  compile(job: Job): Outcome | undefined;
  /** Runs the command on the real files and streams of `globalThis.fs`, then exits. */
  command(argv: string[], env: string[]): void;
}

/**
 * Memory that the module starts with, in pages of 64 KiB. It costs nothing until it is touched,
 * whereas each later growth may set off the JavaScript engine's own collector.
 */
const headroomPages = 1024;

/** Runs the module up to the point where it waits for calls. */
export async function instantiate(module: WebAssembly.Module, onExit: (code: number) => void): Promise<Bridge> {
  const go = new Go();
  go.exit = onExit;
  const instance = await WebAssembly.instantiate(module, go.importObject);
  (instance.exports.mem as WebAssembly.Memory).grow(headroomPages);
  return new Promise((resolve, reject) => {
    Object.assign(globalThis, { cccReady: resolve });
    go.run(instance).then(() => {
      reject(new Error('the module exited'));
    }, reject);
  });
}
