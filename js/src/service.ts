// The worker's side of protocol.ts.

import type { Diagnostic, Result } from './api.js';
import { instantiate, type Bridge, type Outcome } from './instance.js';
import type { Reply, Request } from './protocol.js';

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** Returns the worker's message handler. */
export function serve(reply: (reply: Reply, transfer: ArrayBuffer[]) => void): (request: Request) => void {
  let bridge: Bridge | undefined;
  const lastWords = captureRuntimeOutput();

  async function handle(request: Request): Promise<void> {
    if ('module' in request) {
      bridge = await instantiate(request.module, () => undefined);
      reply({ kind: 'ready' }, []);
      return;
    }
    const outcome = bridge?.compile(request.job);
    if (!outcome) throw new Error(lastWords());
    const buffers = [outcome.stdout.buffer, ...outcome.files.map(([, contents]) => contents.buffer)];
    reply({ kind: 'result', result: toResult(outcome) }, buffers);
  }

  return (request) => {
    handle(request).catch((error: unknown) => {
      reply({ kind: 'failure', reason: error instanceof Error ? error.message : String(error) }, []);
    });
  };
}

/**
 * Keeps the Go runtime's dying message, such as "out of memory", off the console, and returns
 * a function that gives its first line. Nothing else is ever written to these streams.
 */
function captureRuntimeOutput(): () => string {
  let text = '';
  Object.assign(Reflect.get(globalThis, 'fs') as object, {
    writeSync(_fd: number, bytes: Uint8Array): number {
      if (!text.includes('\n')) text += decoder.decode(bytes);
      return bytes.length;
    },
  });
  return () => text.split('\n', 1)[0] || 'the module exited';
}

function toResult(outcome: Outcome): Result {
  return {
    exitCode: outcome.exitCode,
    stdout: decoder.decode(outcome.stdout),
    stdoutBytes: outcome.stdout,
    stderr: decoder.decode(outcome.stderr),
    files: Object.fromEntries(outcome.files),
    programs: outcome.programs,
    diagnostics: (JSON.parse(outcome.diagnostics) as Diagnostic[]).map(withLocation),
  };
}

/** Fills in the parts of a location that the JSON form leaves out. */
function withLocation(diagnostic: Diagnostic): Diagnostic {
  const nowhere = { file: '', line: 0, column: 0 };
  const full = { ...nowhere, ...diagnostic };
  if (full.includedFrom) full.includedFrom = full.includedFrom.map((location) => ({ ...nowhere, ...location }));
  if (full.notes) full.notes = full.notes.map(withLocation);
  return full;
}
