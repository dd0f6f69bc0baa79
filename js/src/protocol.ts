// What passes between the caller's thread and the worker. The worker is sent the compiled
// module once and then jobs, and answers each message with one reply.

import type { Result } from './api.js';

export type Bytes = Uint8Array<ArrayBuffer>;

/** One run, in the shape that cmd/ccc-js reads. */
export interface Job {
  args: string[];
  /** Entries of the form NAME=value. */
  env: string[];
  files: [name: string, contents: Bytes][];
  stdin: Bytes;
}

export type Request = { module: WebAssembly.Module } | { job: Job };

export type Reply =
  | { kind: 'ready' }
  | { kind: 'result'; result: Result }
  /** The instance trapped or exited, and can do nothing more. */
  | { kind: 'failure'; reason: string };

/** The caller's end of a worker, on either platform. */
export interface Thread {
  send(request: Request, transfer: ArrayBuffer[]): void;
  /** Says whether the worker should keep a Node process from exiting. */
  keepAlive(busy: boolean): void;
  stop(): Promise<void>;
}

/** Starts a worker. Its death is delivered as a failure. */
export type Spawn = (receive: (reply: Reply) => void) => Thread;
