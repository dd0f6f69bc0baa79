// Compiling as the user types: the newest workspace wins, and nothing older is shown after it.

import type { Compiler, Result } from 'ccc-wasm';
import { commandLine, run, type Product } from './commands.js';
import { targets, type Target, type Workspace } from './workspace.js';

/** The results for one workspace. */
export interface Build {
  work: Workspace;
  /** The run for the chosen target's assembly. It is always made, since only it has every diagnostic. */
  main: Result;
  /** The runs for the open view: four for the targets side by side, else one. */
  shown: Result[];
  milliseconds: number;
}

interface Observer {
  started(): void;
  finished(build: Build): void;
  failed(error: unknown): void;
}

/** The pause in typing that starts a compile. */
const typingPauseMs = 120;
/** Cancelling costs a new worker, so an outdated compile gets this long to end by itself. */
const patienceMs = 600;

export class LiveCompiler {
  readonly #compiler: Promise<Compiler>;
  readonly #observer: Observer;
  #wanted: Workspace | undefined;
  #running: AbortController | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** The results for the latest files, by command line, which make a return to a view instant. */
  #known = new Map<string, { result: Result; milliseconds: number }>();
  #knownFiles: Workspace['files'] = [];

  constructor(compiler: Promise<Compiler>, observer: Observer) {
    this.#compiler = compiler;
    this.#observer = observer;
  }

  request(work: Workspace): void {
    const typed = this.#wanted && (this.#wanted.files !== work.files || this.#wanted.flags !== work.flags);
    this.#wanted = work;
    this.#observer.started();
    clearTimeout(this.#timer);
    const running = this.#running;
    this.#timer = running
      ? setTimeout(() => { running.abort(); }, patienceMs)
      : setTimeout(() => void this.#compile(work), typed ? typingPauseMs : 0);
  }

  async #compile(work: Workspace): Promise<void> {
    this.#running = new AbortController();
    try {
      const build = await this.#build(work, this.#running.signal);
      if (this.#wanted === work) this.#observer.finished(build);
    } catch (error) {
      if (this.#wanted === work) this.#observer.failed(error);
    }
    this.#running = undefined;
    if (this.#wanted && this.#wanted !== work) this.request(this.#wanted);
  }

  async #build(work: Workspace, signal: AbortSignal): Promise<Build> {
    const compiler = await this.#compiler;
    if (this.#knownFiles !== work.files || this.#known.size > 32) this.#known = new Map();
    this.#knownFiles = work.files;
    const make = async (product: Product, target: Target): Promise<{ result: Result; milliseconds: number }> => {
      // -g adds the source lines, and never changes the code.
      const args = [...commandLine(work, product, target), ...(product === 'assembly' ? ['-g'] : []), '-o', '-'];
      const key = JSON.stringify(args);
      const start = performance.now();
      const made = this.#known.get(key) ?? { result: await run(compiler, work, args, signal), milliseconds: performance.now() - start };
      this.#known.set(key, made);
      return made;
    };
    const { result: main, milliseconds } = await make('assembly', work.target);
    const { view } = work;
    const runs = view === 'targets' ? targets.map(({ id }) => make('assembly', id)) : [make(view, work.target)];
    return { work, main, milliseconds, shown: (await Promise.all(runs)).map(({ result }) => result) };
  }
}
