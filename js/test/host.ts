// Runs jobs on one of the JavaScript hosts, for the Go tests in tests/hosts:
//
//   node host.js npm | chromium | wasi MODULE   < jobs.json   > outcomes.json

import { closeSync, mkdtempSync, openSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';

// These mirror the Go types. Bytes travel as base64.
interface Job {
  Args: string[];
  Dirs: { Host: string; Guest: string }[] | null;
  Stdin: string | null;
}

interface Outcome {
  ExitCode: number;
  Stdout: string;
  Stderr: string;
}

/** Returns the files below each job's first folder, as base64, by the folder's path. */
function readFolders(jobs: Job[]): Record<string, Record<string, string>> {
  const folders = new Set(jobs.flatMap((job) => job.Dirs?.[0]?.Host ?? []));
  const read = (folder: string): Record<string, string> =>
    Object.fromEntries(
      readdirSync(folder, { recursive: true, encoding: 'utf8' })
        .filter((name) => statSync(join(folder, name)).isFile())
        .map((name) => [name, readFileSync(join(folder, name), 'base64')]),
    );
  return Object.fromEntries([...folders].map((folder) => [folder, read(folder)]));
}

/** Runs in Node and, as source text, in the page; so it may use nothing but the global `load`. */
async function runInPackage({ jobs, folders }: { jobs: Job[]; folders: ReturnType<typeof readFolders> }): Promise<Outcome[]> {
  const decode = (text: string): Uint8Array => Uint8Array.from(atob(text), (c) => c.charCodeAt(0));
  const encode = (bytes: Uint8Array): string => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  const files = new Map(
    Object.entries(folders).map(([folder, entries]) => [
      folder,
      Object.fromEntries(Object.entries(entries).map(([name, text]) => [name, decode(text)])),
    ]),
  );
  const ccc = await load();
  const outcomes = [];
  for (const job of jobs) {
    const result = await ccc.run(job.Args, files.get(job.Dirs?.[0]?.Host ?? ''), { stdin: decode(job.Stdin ?? '') });
    outcomes.push({ ExitCode: result.exitCode, Stdout: encode(result.stdoutBytes), Stderr: result.stderr });
  }
  await ccc.close();
  return outcomes;
}

async function runInWASI(jobs: Job[], modulePath: string): Promise<Outcome[]> {
  const { WASI } = await import('node:wasi');
  const module = await WebAssembly.compile(readFileSync(modulePath));
  const scratch = mkdtempSync(join(tmpdir(), 'ccc-wasi'));
  const [input, output, errors] = [join(scratch, 'in'), join(scratch, 'out'), join(scratch, 'err')];
  const outcomes = [];
  for (const job of jobs) {
    writeFileSync(input, job.Stdin ?? '', 'base64');
    const streams = { stdin: openSync(input, 'r'), stdout: openSync(output, 'w'), stderr: openSync(errors, 'w') };
    const preopens = Object.fromEntries((job.Dirs ?? []).map((dir) => [dir.Guest, dir.Host]));
    const wasi = new WASI({ version: 'preview1', args: ['ccc', ...job.Args], preopens, ...streams });
    const ExitCode = wasi.start(await WebAssembly.instantiate(module, { wasi_snapshot_preview1: wasi.wasiImport }));
    Object.values(streams).forEach(closeSync);
    outcomes.push({ ExitCode, Stdout: readFileSync(output, 'base64'), Stderr: readFileSync(errors, 'utf8') });
  }
  rmSync(scratch, { recursive: true });
  return outcomes;
}

async function run(jobs: Job[], [host, modulePath = '']: string[]): Promise<Outcome[]> {
  if (host === 'wasi') return runInWASI(jobs, modulePath);
  const batch = { jobs, folders: readFolders(jobs) };
  if (host === 'chromium') {
    const { withPackagePage } = await import('./chromium.js');
    return withPackagePage((page) => page.evaluate(runInPackage, batch));
  }
  Object.assign(globalThis, await import('ccc-wasm'));
  return runInPackage(batch);
}

process.stdout.write(JSON.stringify(await run((await json(process.stdin)) as Job[], process.argv.slice(2))));
