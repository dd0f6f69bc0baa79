// What is particular to browsers: downloading, their kind of worker, and bundlers.

import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import type { Progress } from 'ccc-wasm';
import { needsChromium, visit, withPackagePage } from './chromium.js';

test('a plain page downloads with progress, cancels, and goes on', needsChromium, async () => {
  const seen = await withPackagePage((page) =>
    page.evaluate(async () => {
      const reports: Progress[] = [];
      const ccc = await load({ onProgress: (progress) => reports.push(progress) });
      const slow = { 'a.c': '#if __INCLUDE_LEVEL__ < 40\n#include "a.c"\n#include "a.c"\n#endif\n' };
      const cancelled = await ccc.run(['-E', 'a.c'], slow, { signal: AbortSignal.timeout(100) }).then(() => '', String);
      const { stdout } = await ccc.run(['-E', '-P', '-'], {}, { stdin: '__LINE__' });
      const missing = await load({ wasmURL: 'none.wasm' }).then(() => '', String);
      return { reports, cancelled, stdout, missing };
    }),
  );
  assert.ok(seen.reports.length > 1);
  assert.equal(seen.reports.at(-1)?.loaded, seen.reports.at(-1)?.total);
  assert.match(seen.cancelled, /TimeoutError/);
  assert.equal(seen.stdout.trim(), '1');
  assert.match(seen.missing, /cannot download none\.wasm: status 404/);
});

const vitePage = `<!doctype html><body><script type="module">
import { load } from 'ccc-wasm';
load().then((ccc) => ccc.run(['-S', '-x', 'c', '-', '-o', '-'], {}, { stdin: 'int answer = 42;' }))
  .then((result) => result.stdout, String).then((text) => { document.body.append(Object.assign(document.createElement('pre'), { textContent: text })); });
</script>`;

test('Vite serves and bundles the packed package', { skip: !process.env.CCC_EXHAUSTIVE && 'needs CCC_EXHAUSTIVE=1' }, async (t) => {
  const cwd = mkdtempSync(join(tmpdir(), 'ccc-vite'));
  t.after(() => {
    rmSync(cwd, { recursive: true });
  });
  const dist = fileURLToPath(new URL('../../dist/', import.meta.url));
  const packed = readdirSync(dist).filter((name) => name.endsWith('.tgz')).map((name) => join(dist, name));
  writeFileSync(join(cwd, 'package.json'), '{}');
  writeFileSync(join(cwd, 'index.html'), vitePage);
  execFileSync('npm', ['install', '--no-audit', 'vite@8', ...packed], { cwd });
  const vite = join(cwd, 'node_modules/vite/bin/vite.js');
  execFileSync(process.execPath, [vite, 'build'], { cwd });

  for (const mode of ['dev', 'preview']) {
    const server = spawn(process.execPath, [vite, mode, '--host', '127.0.0.1'], { cwd, env: { ...process.env, NO_COLOR: '1' } });
    try {
      const url = await new Promise<string>((resolve, reject) => {
        server.on('exit', reject);
        server.stdout.on('data', (data: Buffer) => {
          const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(data.toString());
          if (address) resolve(address[0]);
        });
      });
      assert.match(await visit(url, (page) => page.innerText('pre', { timeout: 60_000 })), /answer:/, mode);
    } finally {
      server.kill();
    }
  }
});
