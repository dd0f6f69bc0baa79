// A page in the system's Chromium, on a server that sends no special headers.

import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium, type Browser, type Page } from 'playwright-core';

/** The built package's folder. */
export const lib = fileURLToPath(new URL('../lib/', import.meta.url));

export const chromiumPath = (process.env.PATH ?? '')
  .split(delimiter)
  .map((folder) => join(folder, 'chromium'))
  .find((path) => existsSync(path));

/** The option that skips a test without Chromium, except in CI. */
export const needsChromium = { skip: !chromiumPath && process.env.CI !== 'true' && 'chromium is not installed' };

const blankPage = `<!doctype html><script type="module">import { load } from './browser.js'; window.load = load;</script>`;

declare global {
  const load: typeof import('ccc-wasm').load;
}

/** Starts Chromium with its own background traffic switched off. */
export function launch(): Promise<Browser> {
  return chromium.launch({ executablePath: chromiumPath ?? 'chromium', args: ['--disable-background-networking'] });
}

/** Opens `url` for the duration of `use`. */
export async function visit<T>(url: string, use: (page: Page) => Promise<T>): Promise<T> {
  const browser = await launch();
  try {
    const page = await browser.newPage();
    await page.goto(url);
    return await use(page);
  } finally {
    await browser.close();
  }
}

/** Visits a page that has the package's `load` as a global, by a plain script element. */
export async function withPackagePage<T>(use: (page: Page) => Promise<T>): Promise<T> {
  const server = createServer((request, response) => {
    const path = join(lib, new URL(request.url ?? '/', 'http://localhost').pathname);
    if (request.url === '/') response.setHeader('Content-Type', 'text/html').end(blankPage);
    else if (!existsSync(path)) response.writeHead(404).end();
    else response.setHeader('Content-Type', extname(path) === '.js' ? 'text/javascript' : 'text/plain').end(readFileSync(path));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  try {
    return await visit(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`, use);
  } finally {
    server.close();
  }
}
