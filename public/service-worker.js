// Answers for a page and its scripts when the server cannot. The pages put them in the cache
// themselves (lib/client/offline-copy.ts). The API never passes through here.

/** A network that neither answers nor fails must not hold up the page for long. */
const PATIENCE_MS = 4000;

/**
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function openPage(request) {
  const kept = await caches.match(request, { ignoreSearch: true, ignoreVary: true });
  if (!kept) return fetch(request);
  const fresh = fetch(request).then(
    (response) => (response.status < 500 ? response : kept),
    () => kept,
  );
  return Promise.race([fresh, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept))]);
}

/**
 * @param {Request} request For a file whose name changes whenever its content does.
 * @returns {Promise<Response>}
 */
async function openAsset(request) {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

addEventListener('install', () => self.skipWaiting());

addEventListener('fetch', (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  if (origin !== location.origin || request.method !== 'GET' || pathname.startsWith('/api/'))
    return;
  if (request.mode === 'navigate') event.respondWith(openPage(request));
  else if (pathname.startsWith('/_next/static/')) event.respondWith(openAsset(request));
});
