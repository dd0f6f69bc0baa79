// Serves the playground from a cache, so that it starts at once and needs no network.
//
// Each version has its own cache, filled whole before the version takes over, and its own folder
// of assets, so no page ever mixes two. The cache before the newest is kept for pages that are
// still open. The browser notices a new version because the build writes its hash into this script.

declare const self: ServiceWorkerGlobalScope;
declare const VERSION: string;
declare const ASSETS: readonly string[];

/** Other playgrounds may share the origin. */
const cachePrefix = `ccc ${self.registration.scope} `;
const cacheName = cachePrefix + VERSION;

async function install(): Promise<void> {
  const page = await fetch('./', { cache: 'reload' });
  if (!(await page.clone().text()).includes(VERSION)) throw new Error('the server has the page of another version');
  const existed = await caches.has(cacheName);
  const cache = await caches.open(cacheName);
  try {
    await cache.addAll(ASSETS);
    await cache.put('./', page);
  } catch (error) {
    if (!existed) await caches.delete(cacheName);
    throw error;
  }
  await self.skipWaiting();
}

async function activate(): Promise<void> {
  const others = (await caches.keys()).filter((name) => name.startsWith(cachePrefix) && name !== cacheName); // oldest first
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function respond(request: Request): Promise<Response> {
  const path = request.url.slice(self.registration.scope.length).replace(/[?#].*/s, '');
  const isPage = request.mode === 'navigate' && (path === '' || path === 'index.html');
  return (await (isPage ? caches.match('./', { cacheName }) : caches.match(request, { ignoreVary: true }))) ?? fetch(request);
}

self.addEventListener('install', (event) => {
  event.waitUntil(install());
});
self.addEventListener('activate', (event) => {
  event.waitUntil(activate());
});
self.addEventListener('fetch', (event) => {
  event.respondWith(respond(event.request));
});

export {};
