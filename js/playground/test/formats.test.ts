// The parts of the playground that need no page.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { quoted, splitFlags } from '../src/commands.js';
import { assemblyListing, instructionCount, preprocessedListing } from '../src/listing.js';
import { fromFragment, toFragment } from '../src/share.js';
import { defaults, deserialize, serialize, settle } from '../src/workspace.js';

const work = settle({ ...defaults, files: [{ name: 'é.h', text: '// 😀\n' }, { name: 'src/a.c', text: 'int a;' }], level: '-Os' });

await test('a link gives back its workspace', async () => {
  assert.equal(work.unit, 'src/a.c');
  assert.deepEqual(await fromFragment(await toFragment(work)), work);
});

await test('a link of format 1 stays readable', async () => {
  const { files, level } = await fromFragment('#v1.q1YqSy0qzszPU7Iy1FFKy8xJLVayiq5WykvMTVWyUkrUS1bSUSpJrShRslLKzCtRSLRWqo2tBQA');
  assert.deepEqual([files, level], [[{ name: 'a.c', text: 'int a;' }], '-O2']);
});

await test('damaged, newer and huge links are refused', async () => {
  await assert.rejects(fromFragment((await toFragment(work)).slice(0, -9)), /damaged/);
  await assert.rejects(fromFragment('#v2.abc'), /another version/);
  await assert.rejects(fromFragment(await toFragment({ ...work, flags: ' '.repeat(17 << 20) })), /16 MiB/);
  assert.throws(() => deserialize(serialize(work).replace('"version":1', '"version":2')), /format 2/);
  for (const name of ['', '../a.c', '-o', 'é.h']) {
    assert.throws(() => deserialize(serialize({ ...work, files: [...work.files, { name, text: '' }] })), /damaged file/);
  }
});

await test('flags are split as a shell would', () => {
  const words = ['-DA=b c', '-DS="it\'s"', '-I x'];
  assert.deepEqual(splitFlags(String.raw` -DA='b c'  "-DS=\"it's\"" -I\ x`), words);
  assert.deepEqual(splitFlags(quoted(words)), ['ccc', ...words]);
});

const assembly = String.raw`
	.text
f:
	.file	1 "./\303\251.c"
	.loc 1 2 5
.L1:
	lea	.LC0(%rip), %rax
.Ldebug:
	.loc 1 3 5
	ret
	.size	f, .-f
.LC0:
	.string	".L1"
	.section	.debug_info,"",@progbits
	.quad	.Ldebug
`;

await test('assembly keeps instructions, data and the labels in use', () => {
  const listing = assemblyListing(assembly, { directives: false, debug: false });
  assert.deepEqual(listing.map(({ text }) => text), ['f:', '  lea     .LC0(%rip), %rax', '  ret', '.LC0:', '  .string ".L1"']);
  assert.deepEqual(listing.flatMap(({ source }) => source ?? []), [{ file: 'é.c', line: 2 }, { file: 'é.c', line: 3 }]);
  assert.equal(instructionCount(listing), 2);
});

await test('debug information shows only if it was asked for', () => {
  const shown = (debug: boolean): string => assemblyListing(assembly, { directives: true, debug }).map(({ text }) => text).join('\n');
  assert.match(shown(false), /\.text[^]*\.L1:[^]*\.size/);
  assert.doesNotMatch(shown(false), /\.loc|\.file|debug/);
  assert.match(shown(true), /\.loc[^]*\.debug_info/);
});

await test('preprocessed text follows its line markers', () => {
  const text = '# 1 "<ccc>/include/a.h" 1 3 4\nint a;\n# 7 "b.c" 2\n\nint b;';
  assert.deepEqual(preprocessedListing(text, false), [{ text: 'int b;', source: { file: 'b.c', line: 8 } }]);
  assert.equal(preprocessedListing(text, true)[0]?.text, 'int a;');
});
