/* global BUILD -- vite.config.ts puts it in front: the files of this build, and a hash of them. */

const family = `prudent ${self.registration.scope} `;
const cacheName = family + BUILD.version;

// A worker's policy comes from its own response, and a static host sends none. ajv needs eval there.
const WORKER_POLICY = "default-src 'none'; script-src 'self' 'unsafe-eval'";

async function install() {
  const cache = await caches.open(cacheName);
  await cache.addAll(BUILD.files.map((file) => new Request(file, { cache: 'no-cache' })));
}

async function activate() {
  const outdated = (await caches.keys()).filter((name) => name.startsWith(family) && name !== cacheName);
  await Promise.all(outdated.map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function respond(request) {
  const url = request.url.replace(/\/index\.html(?=$|[?#])/, '/');
  const response = await caches.match(url, { cacheName, ignoreSearch: true, ignoreVary: true });
  if (!response) return fetch(request);
  if (request.destination !== 'worker') return response;
  const headers = { 'Content-Type': 'text/javascript', 'Content-Security-Policy': WORKER_POLICY };
  return new Response(response.body, { headers });
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
self.addEventListener('fetch', (event) => event.respondWith(respond(event.request)));
self.addEventListener('message', () => self.skipWaiting());
