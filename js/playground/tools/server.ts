// A static file server for localhost. It sends no header that a plain web host would not.

import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

const types: Partial<Record<string, string>> = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

export interface Server {
  url: string;
  close(): void;
}

/** Serves a folder. Port 0 is any free one. */
export async function serve(folder: string, port: number): Promise<Server> {
  const server = createServer((request, response) => {
    // Parsing resolves "..", and the path is never decoded, so it stays inside the folder.
    const path = URL.parse(request.url ?? '', 'http://localhost')?.pathname.replace(/\/$/, '/index.html') ?? '';
    readFile(join(folder, path)).then(
      (contents) => response.writeHead(200, { 'Content-Type': types[extname(path)] ?? 'text/plain' }).end(contents),
      () => response.writeHead(404).end('not found'),
    );
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://localhost:${(server.address() as AddressInfo).port}/`,
    close() {
      server.close().closeAllConnections();
    },
  };
}
