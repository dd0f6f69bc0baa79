// The caller's side of protocol.ts: a queue of runs in front of one worker.
//
// WebAssembly cannot be interrupted without shared memory, which would need special HTTP headers.
// So cancelling the run in progress ends its worker, as a trap does, and the next run starts
// another from the module that is already compiled.

import type { Compiler, Contents, Result, RunOptions } from './api.js';
import type { Bytes, Job, Reply, Request, Spawn, Thread } from './protocol.js';

/** The exit code for a fault in ccc itself. */
const exitFault = 4;

/** One worker, with at most one request outstanding. */
class Connection {
  readonly #thread: Thread;
  #waiting: ((reply: Reply) => void) | undefined;
  #failure: Reply | undefined;
  #stopped = Promise.resolve();

  constructor(spawn: Spawn) {
    this.#thread = spawn((reply) => {
      this.#receive(reply);
    });
  }

  get usable(): boolean {
    return !this.#failure;
  }

  request(request: Request, transfer: ArrayBuffer[] = []): Promise<Reply> {
    if (this.#failure) return Promise.resolve(this.#failure);
    return new Promise((resolve) => {
      this.#waiting = resolve;
      this.#thread.keepAlive(true);
      this.#thread.send(request, transfer);
    });
  }

  /** Hands the worker its module. */
  async start(module: WebAssembly.Module): Promise<void> {
    const reply = await this.request({ module });
    if (reply.kind === 'failure') throw new Error(`ccc-wasm: cannot start the compiler: ${reply.reason}`);
  }

  stop(): Promise<void> {
    this.#receive({ kind: 'failure', reason: 'stopped' });
    return this.#stopped;
  }

  #receive(reply: Reply): void {
    if (this.#failure) return;
    this.#thread.keepAlive(false);
    if (reply.kind === 'failure') {
      this.#failure = reply;
      this.#stopped = this.#thread.stop();
    }
    this.#waiting?.(reply);
    this.#waiting = undefined;
  }
}

interface Run {
  job: Job;
  resolve(result: Result): void;
  reject(reason: unknown): void;
}

class Session implements Compiler {
  readonly #spawn: Spawn;
  readonly #module: WebAssembly.Module;
  #connection: Connection;
  /** The runs that wait, oldest first. */
  readonly #queue = new Set<Run>();
  #current: Run | undefined;
  #closed = false;

  constructor(spawn: Spawn, module: WebAssembly.Module, connection: Connection) {
    this.#spawn = spawn;
    this.#module = module;
    this.#connection = connection;
  }

  async run(args: readonly string[], files: Readonly<Record<string, Contents>> = {}, options: RunOptions = {}): Promise<Result> {
    const { signal } = options;
    if (this.#closed) throw closedError();
    signal?.throwIfAborted();
    const job = toJob(args, files, options);
    let abort = (): void => undefined;
    try {
      return await new Promise<Result>((resolve, reject) => {
        const run = { job, resolve, reject };
        abort = () => {
          this.#cancel(run, signal?.reason);
        };
        signal?.addEventListener('abort', abort);
        this.#queue.add(run);
        if (!this.#current) void this.#drain();
      });
    } finally {
      signal?.removeEventListener('abort', abort);
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    for (const run of [this.#current, ...this.#queue]) run?.reject(closedError());
    this.#queue.clear();
    await this.#connection.stop();
  }

  #cancel(run: Run, reason: unknown): void {
    run.reject(reason);
    this.#queue.delete(run);
    if (run === this.#current) void this.#connection.stop();
  }

  async #drain(): Promise<void> {
    for (const run of this.#queue) {
      this.#queue.delete(run);
      this.#current = run;
      try {
        run.resolve(await this.#execute(run.job));
      } catch (error) {
        run.reject(error);
      }
    }
    this.#current = undefined;
  }

  async #execute(job: Job): Promise<Result> {
    if (!this.#connection.usable) {
      this.#connection = new Connection(this.#spawn);
      await this.#connection.start(this.#module);
    }
    const buffers = [job.stdin.buffer, ...job.files.map(([, contents]) => contents.buffer)];
    const reply = await this.#connection.request({ job }, buffers);
    if (reply.kind === 'ready') throw new Error('ccc-wasm: the worker answered out of turn');
    return reply.kind === 'result' ? reply.result : faultResult(reply.reason);
  }
}

/** Starts a worker while the module is still on its way, and resolves once it can take runs. */
export async function open(spawn: Spawn, obtainModule: () => Promise<WebAssembly.Module>): Promise<Compiler> {
  const connection = new Connection(spawn);
  try {
    const module = await obtainModule();
    await connection.start(module);
    return new Session(spawn, module, connection);
  } catch (error) {
    await connection.stop();
    throw error;
  }
}

function closedError(): Error {
  return new Error('ccc-wasm: the compiler is closed');
}

function faultResult(reason: string): Result {
  const message = `internal compiler error: ${reason}`;
  return {
    exitCode: exitFault,
    stdout: '',
    stdoutBytes: new Uint8Array(),
    stderr: `ccc: error: ${message}\n`,
    files: {},
    programs: [],
    diagnostics: [{ severity: 'error', file: '', line: 0, column: 0, message }],
  };
}

/** Checks and copies the inputs, so that the caller may change them while the run waits. */
function toJob(args: unknown, files: Readonly<Record<string, Contents>>, options: RunOptions): Job {
  if (!Array.isArray(args) || !args.every((arg) => typeof arg === 'string')) {
    throw new TypeError('ccc-wasm: the arguments must be an array of strings');
  }
  return {
    args: [...args],
    env: Object.entries(options.env ?? {}).map(([name, value]) => `${name}=${value}`),
    files: Object.entries(files).map(([name, contents]) => [name, toBytes(name, contents)]),
    stdin: toBytes('stdin', options.stdin ?? ''),
  };
}

function toBytes(name: string, contents: unknown): Bytes {
  if (typeof contents === 'string') return new TextEncoder().encode(contents);
  if (contents instanceof ArrayBuffer) return new Uint8Array(contents.slice(0));
  if (ArrayBuffer.isView(contents)) return new Uint8Array(contents.buffer, contents.byteOffset, contents.byteLength).slice();
  throw new TypeError(`ccc-wasm: ${name} must be a string, a Uint8Array or an ArrayBuffer`);
}
