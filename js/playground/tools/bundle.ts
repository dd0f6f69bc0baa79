// Bundles the playground. Paths are from the repository's root, and js/lib must be built.

import { build, type BuildOptions } from 'esbuild';
import { createHash } from 'node:crypto';
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';

const home = 'js/playground';
const common = { bundle: true, minify: true, target: 'es2022', logLevel: 'warning' } satisfies BuildOptions;

/** Replaces `folder` with the playground. `editPage` lets a test make a second version. */
export async function bundle(folder: string, editPage = (page: string): string => page): Promise<void> {
  const assets = await makeAssets();
  const page = editPage(await readFile(`${home}/static/index.html`, 'utf8'));
  const hash = createHash('sha256').update(page).update(await readFile(`${home}/worker/service-worker.ts`));
  for (const [name, contents] of assets) hash.update(name).update(contents);
  const version = hash.digest('hex').slice(0, 12);

  await rm(folder, { recursive: true, force: true });
  await mkdir(join(folder, version), { recursive: true });
  for (const [name, contents] of assets) await writeFile(join(folder, version, name), contents);
  await writeFile(join(folder, 'index.html'), page.replaceAll('ASSETS/', `${version}/`));
  await build({
    ...common,
    entryPoints: [`${home}/worker/service-worker.ts`],
    outdir: folder,
    define: { VERSION: JSON.stringify(version), ASSETS: JSON.stringify([...assets.keys()].map((name) => `${version}/${name}`)) },
  });
}

async function makeAssets(): Promise<Map<string, Uint8Array>> {
  const module = await readFile('js/lib/ccc.wasm');
  const { outputFiles, metafile } = await build({
    ...common,
    entryPoints: { main: `${home}/src/main.ts`, 'browser-worker': 'js/lib/browser-worker.js', style: `${home}/static/style.css` },
    alias: { 'ccc-wasm': './js/lib/browser.js' },
    loader: { '.c': 'text', '.h': 'text' },
    define: { MODULE_SIZE: String(module.length) },
    format: 'esm',
    outdir: 'assets',
    write: false,
    metafile: true,
  });
  return new Map<string, Uint8Array>([
    ...outputFiles.map(({ path, contents }) => [basename(path), contents] as const),
    ['ccc.wasm', module],
    ['icon.svg', await readFile(`${home}/static/icon.svg`)],
    ['licenses.txt', Buffer.from(await licenses(Object.keys(metafile.inputs)))],
  ]);
}

/** Gathers the licences of the bundled packages, which ask to travel with their code. */
async function licenses(inputs: string[]): Promise<string> {
  const packages = new Set(inputs.flatMap((input) => /^node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  let text = '';
  for (const folder of [...packages].sort()) {
    const name = (await readdir(folder)).find((file) => /^licen[cs]e/i.test(file));
    if (name) text += `${folder.slice('node_modules/'.length)}\n\n${await readFile(join(folder, name), 'utf8')}\n\n`;
  }
  return text;
}
