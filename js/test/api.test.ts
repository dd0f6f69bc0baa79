// The package's API in Node. tests/hosts checks what it compiles.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { load, type Progress } from 'ccc-wasm';

const wasmURL = new URL('../lib/ccc.wasm', import.meta.url);
const wasmModule = await WebAssembly.compile(readFileSync(wasmURL));
const ccc = await load({ wasmModule });
after(() => ccc.close());

const hello = { 'a.c': '#include <stdio.h>\nint main(void) { puts("hello"); }\n' };
/** Takes far longer than any test waits. */
const slow = { 'a.c': '#if __INCLUDE_LEVEL__ < 40\n#include "a.c"\n#include "a.c"\n#endif\n' };

async function assertWorks(compiler = ccc): Promise<void> {
  assert.equal((await compiler.run(['-E', '-P', '-'], {}, { stdin: '__LINE__' })).stdout.trim(), '1');
}

test("the package has the compiler's version", async () => {
  const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')) as { version: string };
  assert.ok((await ccc.run(['--version'])).stdout.includes(` ${version}`));
});

test('bytes pass unchanged in both directions', async () => {
  const padded = Uint8Array.from({ length: 258 }, (_, i) => i - 1);
  const files = { 'a.c': 'char data[] = {\n#embed "inc/all.bin"\n};', 'inc/all.bin': padded.subarray(1, 257) };
  const object = (await ccc.run(['-c', 'a.c'], files)).files['a.o'];
  assert.ok(object && Buffer.from(object).includes(Buffer.from(files['inc/all.bin'])));
  assert.deepEqual((await ccc.run(['-c', 'a.c', '-o', '-'], files)).stdoutBytes, object);
});

test('errors resolve, as data', async () => {
  const result = await ccc.run(['-c', 'a.c'], { 'a.c': '#include "é.h"\n', 'é.h': 'int f(void)\n{ return unknown; }\n' });
  assert.equal(result.exitCode, 1);
  assert.deepEqual(result.files, {});
  assert.match(result.stderr, /é\.h:2:10: error: .*unknown/);
  assert.deepEqual(
    result.diagnostics.map((d) => [d.severity, d.file, d.line, d.column, d.includedFrom?.[0]?.file]),
    [['error', 'é.h', 2, 10, 'a.c']],
  );
  assert.equal((await ccc.run(['-c', 'none.c'])).diagnostics[0]?.line, 0);
});

test('long arguments and the environment arrive', async () => {
  const long = 'x'.repeat(100_000);
  const result = await ccc.run(['-E', '-P', `-DA=${long}`, '-'], {}, { stdin: 'A __DATE__', env: { SOURCE_DATE_EPOCH: '86400' } });
  assert.equal(result.stdout.trim(), `${long} "Jan  2 1970"`);
});

test('wrong types are refused', async () => {
  await assert.rejects(ccc.run('-c a.c' as never), TypeError);
  await assert.rejects(ccc.run([], { 'a.c': 1 as never }), /a\.c must be/);
});

test('overlapping runs each see the inputs of their own call', async () => {
  const source = new Uint8Array(1);
  const runs = Array.from('0123456789', (digit) => {
    source[0] = digit.charCodeAt(0);
    return ccc.run(['-E', '-P', 'a.c'], { 'a.c': source });
  });
  assert.equal((await Promise.all(runs)).map((result) => result.stdout.trim()).join(''), '0123456789');
  assert.equal((await ccc.run(['-E', 'a.c'])).exitCode, 1);
});

test('cancelling ends a run, whether it runs or waits, and no other', async () => {
  await assert.rejects(ccc.run([], {}, { signal: AbortSignal.abort() }), { name: 'AbortError' });
  const [first, second] = [new AbortController(), new AbortController()];
  const running = ccc.run(['-E', 'a.c'], slow, { signal: first.signal });
  const waiting = ccc.run(['-E', 'a.c'], slow, { signal: second.signal });
  const bystander = assertWorks();
  second.abort(new Error('not needed'));
  await assert.rejects(waiting, /not needed/);
  await sleep(50);
  first.abort();
  await assert.rejects(running, { name: 'AbortError' });
  await bystander;
});

test('a run can be cancelled while its worker starts', async () => {
  for (const delay of [20, 1]) {
    await assert.rejects(ccc.run(['-E', 'a.c'], slow, { signal: AbortSignal.timeout(delay) }), { name: 'TimeoutError' });
  }
  await assertWorks();
});

test('running out of memory is a fault, and the next run works', () => {
  const script = `
    import { load } from 'ccc-wasm';
    const ccc = await load();
    const fault = await ccc.run(['-E', '-'], {}, { stdin: new Uint8Array(100 << 20) });
    console.log(fault.exitCode, fault.stderr.trim(), (await ccc.run(['--version'])).exitCode);`;
  // The script also shows that an idle compiler lets the process end.
  const output = execFileSync(process.execPath, ['--wasm-max-mem-pages=1400', '--input-type=module', '-e', script], { timeout: 120_000 });
  assert.match(output.toString(), /^4 ccc: error: internal compiler error: .*out of memory.* 0\n$/);
});

test('closing rejects what is unfinished and what follows', async () => {
  const other = await load({ wasmModule });
  const unfinished = [other.run(['-E', 'a.c'], slow), other.run(['--version'])].map((run) => assert.rejects(run, /closed/));
  await Promise.all([other.close(), other.close(), ...unfinished]);
  await assert.rejects(other.run([]), /closed/);
  await assertWorks();
});

test('load reports progress, and rejects what is not the module', async () => {
  const reports: Progress[] = [];
  await (await load({ wasmURL, onProgress: (progress) => reports.push(progress) })).close();
  const size = readFileSync(wasmURL).length;
  assert.deepEqual(reports.at(-1), { loaded: size, total: size });
  await assert.rejects(load({ wasmURL: 'none.wasm' }), /ENOENT/);
  await assert.rejects(load({ wasmModule: Buffer.from('\0asm\x01\0\0\0') }), /cannot start/);
});

test('memory stays flat over 1,000 compiles', async (t) => {
  const compile = async (count: number): Promise<number> => {
    for (let i = 0; i < count; i++) assert.equal((await ccc.run(['-O2', '-c', 'a.c'], hello)).exitCode, 0);
    return process.memoryUsage.rss() / 2 ** 20;
  };
  const [warm, last] = [await compile(200), await compile(800)];
  t.diagnostic(`${warm.toFixed(0)} MiB after 200, ${last.toFixed(0)} MiB after 1,000`);
  // A compile allocates over half a MiB, so keeping even a tenth of that would show.
  assert.ok(last - warm < 40);
});
