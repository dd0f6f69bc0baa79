// The playground in Chromium, served from localhost. One page goes through the tests in order.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { chmodSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { launch, needsChromium } from '../../test/chromium.js';
import { bundle } from '../tools/bundle.js';
import { serve } from '../tools/server.js';
import { Visitor } from './visitor.js';

await test('the playground', needsChromium, async (t) => {
  const scratch = mkdtempSync(join(tmpdir(), 'ccc-playground-'));
  const folder = join(scratch, 'site', 'play'); // not at the server's root
  await bundle(folder);
  const server = await serve(join(scratch, 'site'), 0);
  const browser = await launch();
  after(async () => {
    await browser.close();
    server.close();
    rmSync(scratch, { recursive: true });
  });
  const url = `${server.url}play/`;
  const visitor = await Visitor.arrive(browser, url);
  const { page } = visitor;

  await t.test('compiles as the user types, and marks a line’s instructions', async () => {
    await visitor.type('int f(int a, int b) {\nint c = a * 1234;\nreturn c ^ b; }');
    await page.locator('#editor .cm-line', { hasText: '1234' }).hover();
    assert.match(await visitor.text('#output .pointed'), /imul.*1234/);
    assert.doesNotMatch(await visitor.text('#output .pointed'), /xor/);
    await page.locator('#output .cm-line', { hasText: 'xor' }).hover();
    assert.match(await visitor.text('#editor .pointed'), /return/);
    assert.doesNotMatch(await visitor.output(), /\.globl/);
    await page.getByLabel('Directives').check();
    assert.match(await visitor.output(), /\.globl/);
    assert.doesNotMatch(await visitor.output(), /\.loc|debug/);
    await page.getByLabel('Directives').uncheck();
  });

  await t.test('shows each view, by the keyboard too', async () => {
    await page.getByRole('tab', { name: 'Assembly' }).press('ArrowRight');
    assert.match(await visitor.output(), /x86-64[^]*%edi[^]*i686[^]*%esp[^]*AArch64[^]*eor[^]*RISC-V 64[^]*a0/);
    await page.keyboard.press('Alt+3');
    assert.match(await visitor.output(), /mul i32/);
    await page.keyboard.press('Alt+4');
    await page.getByLabel('Flags').fill(`-Wall '-Db=left ' -Da=right`);
    assert.match(await visitor.output(), /int right, int left/);
    await page.keyboard.press('Alt+1');
    await page.getByLabel('Flags').fill('-Wall');
  });

  await t.test('lists the downloaded object as binutils do', async () => {
    await page.getByRole('tab', { name: 'Object' }).click();
    for (const target of ['i686', 'x86-64']) {
      await page.getByRole('radio', { name: target }).check();
      const symbols = execFileSync('readelf', ['-sW', await visitor.download('Object')], { encoding: 'utf8' });
      const size = /(\d+) FUNC +GLOBAL .* f$/m.exec(symbols)?.[1] ?? 'none';
      assert.match(await visitor.output(), new RegExp(`\\.text\t${size}\tprogbits\tAX[^]*\nf\t${size}\tfunction\tglobal\t\\.text`));
    }
    await page.getByRole('tab', { name: 'Assembly' }).click();
  });

  await t.test('places diagnostics, and keeps the last output', async () => {
    await visitor.type('char *s = "😀"; int x = missing;');
    assert.equal(await visitor.text('#editor .cm-lintRange-error'), 'missing');
    assert.match(await visitor.output(), /from before the errors[^]*1234/);
    await page.locator('.message.error').click();
    await page.keyboard.type('1; // ');
    assert.match(await visitor.output(), /x:/);
  });

  await t.test('takes a missing header for an error', async () => {
    await visitor.type('#include <nothing.h>');
    assert.equal(await visitor.status(), '1 error');
    assert.equal(await visitor.text('#editor .cm-lintRange-error'), '<nothing.h>');
  });

  await t.test('compiles every example on every target', async () => {
    await page.getByRole('tab', { name: 'All targets' }).click();
    const titles = await page.locator('#examples > option:not([hidden])').allTextContents();
    assert.ok(titles.length > 5);
    for (const title of titles) {
      await page.getByLabel('Examples').selectOption(title);
      assert.match(await visitor.status(), title === 'Diagnostics' ? /^2 errors, 2 warnings$/ : /^Compiled .* ms$/, title);
    }
    await page.getByRole('tab', { name: 'Assembly' }).click();
  });

  await t.test('links all files into an executable, or says why not', { skip: process.platform !== 'linux' || process.arch !== 'x64' }, async () => {
    await page.getByLabel('Examples').selectOption('Several files');
    const program = await visitor.download('Executable');
    chmodSync(program, 0o755);
    assert.match(execFileSync(program, { encoding: 'utf8' }), /^2\n3\n5\n[^]*29\n$/);
    await page.getByRole('tab', { name: 'primes.c' }).click();
    // In one step, so that the link starts before the live compile that the removal calls for.
    await page.getByLabel('Remove primes.c').evaluate((remove: HTMLElement) => {
      remove.click();
      document.getElementById('download-executable')?.click();
    });
    await page.getByText('No executable was made').waitFor();
    assert.match(await visitor.text('.message.error'), /is_prime/);
  });

  const markup = '<img src=x onerror=alert(1)>';
  await t.test('takes dropped files, whose names and text stay text', async () => {
    await visitor.drop({ [`${markup}.c`]: `#include "d.h"\r\n#warning ${markup}\nchar *s = "${markup}";`, 'd.h': 'int dropped = 1;', 'a.o': '\0' });
    await page.getByText('Left out a.o').waitFor();
    assert.match(await visitor.output(), /dropped:/);
    for (const part of ['#files', '#editor', '#diagnostics', '#output', '#status']) assert.ok((await visitor.text(part)).includes(markup), part);
    assert.equal(await page.locator('img[src=x]').count(), 0);
    await page.getByRole('tab', { name: markup }).click();
    await page.getByRole('textbox', { name: 'Rename file' }).fill('kept.c');
    await page.keyboard.press('Enter');
    assert.match(await visitor.status(), /^Compiled kept\.c/);
  });

  await t.test('shares by a link, which loses nothing of the receiver’s', async () => {
    await page.getByRole('radio', { name: 'RISC-V 64' }).check();
    await page.getByRole('button', { name: 'Share' }).click();
    await page.waitForURL(/#v1\./);
    const link = page.url();
    await page.getByLabel('Examples').selectOption('Empty file');
    await page.getByRole('radio', { name: 'x86-64' }).check();
    await visitor.type('int mine = 1;');
    await page.goto('about:blank');
    await page.goto(link);
    assert.match(await visitor.output(), /kept\.c for RISC-V 64[^]*dropped:/);
    await page.getByLabel('Examples').selectOption('main.c: int mine = 1;');
    assert.match(await visitor.output(), /mine:/);
    await page.goto(link.slice(0, -20));
    await page.getByText('damaged or cut short').waitFor();
    assert.match(await visitor.output(), /mine:/);
  });

  await t.test('drops a long compile for a newer one', async () => {
    await visitor.type('#define A(x) x x x x x x x x x x\nvolatile int v; void f(void) { A(A(A(A(A(A(v++;)))))) }', false);
    await page.waitForTimeout(400);
    await Promise.all([page.waitForEvent('worker'), visitor.type('int mine = 2;')]);
    assert.match(await visitor.output(), /mine:/);
  });

  await t.test('fits a phone, and switches its theme', async () => {
    await page.setViewportSize({ width: 360, height: 700 });
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
    const paper = (): Promise<string> => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const light = await paper();
    await page.getByLabel('Switch between light and dark').click();
    assert.notEqual(await paper(), light);
    await page.setViewportSize({ width: 1280, height: 720 });
  });

  await t.test('gives way to a new version', async () => {
    await page.getByText('Works offline').waitFor();
    for (const title of ['second', 'third']) {
      await bundle(folder, (html) => html.replace('ccc playground', title));
      await page.reload();
      await page.waitForFunction((wanted) => document.title === wanted, title);
      await page.getByText('Works offline').waitFor();
    }
    assert.equal((await page.evaluate(() => caches.keys())).length, 2);
    assert.match(await visitor.output(), /mine:/);
  });

  await t.test('works with no server after one visit, and keeps the work', async () => {
    const newcomer = await Visitor.arrive(browser, url);
    await newcomer.page.getByText('Works offline').waitFor();
    await newcomer.type('int kept = 1;');
    server.close();
    await newcomer.page.context().setOffline(true);
    await newcomer.page.reload();
    assert.match(await newcomer.output(), /kept:/);
    await newcomer.type('int offline = 0x4142;');
    assert.ok(readFileSync(await newcomer.download('Object')).includes('offline'));
    assert.deepEqual([...visitor.faults, ...newcomer.faults], []);
  });
});
