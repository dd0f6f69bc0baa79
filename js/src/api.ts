// The package's public types. docs/embedding.md is their manual.

/** A file's contents. A string stands for its UTF-8 bytes. */
export type Contents = string | Uint8Array | ArrayBuffer;

/** How much of the module has arrived. */
export interface Progress {
  loaded: number;
  /** Unknown while a server sends the module compressed or without a length; always known in the last report. */
  total: number | undefined;
}

/** The settings of `load`. */
export interface LoadOptions {
  /** Where the package's `ccc.wasm` is, if not beside its scripts. Node also takes a path. */
  wasmURL?: string | URL;
  /** The package's `ccc.wasm`, compiled or as bytes; nothing is then downloaded. */
  wasmModule?: WebAssembly.Module | BufferSource;
  onProgress?: (progress: Progress) => void;
}

/** The settings of one run. */
export interface RunOptions {
  /** What the input `-` reads. */
  stdin?: Contents;
  /** The whole environment, for `SOURCE_DATE_EPOCH` and the like. */
  env?: Readonly<Record<string, string>>;
  /** Cancels the run, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** A place in the source. Lines and columns count from 1; a message about no place has '', 0 and 0. */
export interface Location {
  file: string;
  line: number;
  column: number;
}

/** One message of the compiler. */
export interface Diagnostic extends Location {
  /** After a fatal error, such as a missing header, the rest of the file is not read. */
  severity: 'fatal error' | 'error' | 'warning' | 'note';
  message: string;
  /** The flag that controls a warning, such as `-Wformat`. */
  option?: string;
  sourceLine?: string;
  /** The nearest `#include` first. */
  includedFrom?: Location[];
  notes?: Diagnostic[];
}

/** What a run came to. */
export interface Result {
  /** 0 for success, 1 for errors in the input or the arguments, 4 for a fault in ccc itself. */
  exitCode: number;
  stdout: string;
  /** `stdout` before decoding, for `-c -o -`. */
  stdoutBytes: Uint8Array<ArrayBuffer>;
  /** The diagnostics as text, and any dumps and timings. */
  stderr: string;
  /** The outputs, under the names that the command would write them to. */
  files: Record<string, Uint8Array<ArrayBuffer>>;
  /** The names of those `files` that are linked, and so need the run bit. */
  programs: string[];
  diagnostics: Diagnostic[];
}

/** A compiler resident in a worker. Overlapping runs take turns, in the order of the calls. */
export interface Compiler {
  /** Runs one command line on `files`, whose top is the working folder. Errors in the C code resolve too. */
  run(args: readonly string[], files?: Readonly<Record<string, Contents>>, options?: RunOptions): Promise<Result>;
  /** Ends the worker. Runs that have not finished reject. */
  close(): Promise<void>;
}
