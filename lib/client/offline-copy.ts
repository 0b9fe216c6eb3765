// Browsers have caches and service workers only on HTTPS and on localhost.

const KEPT_PAGES = /^\/(?:r\/[^/]+|l\/[^/]+\/(?:board|kitchen|dispatch|screens\/[^/]+))$/;

function isAsset(url: string): boolean {
  return url.startsWith(`${location.origin}/_next/static/`);
}

async function keepAssets(cache: Cache, urls: string[]): Promise<void> {
  for (const url of urls.filter(isAsset)) {
    if (!(await cache.match(url, { ignoreVary: true }))) await cache.add(url);
  }
}

async function keepPage(cache: Cache, path: string, release: string): Promise<void> {
  const response = await fetch(path, { redirect: 'error' });
  const html = await response.clone().text();
  // A page of another release would need scripts that are not here.
  if (!response.ok || !html.includes(`data-release="${release}"`)) return;
  // After a move from another screen, the page names some files that this tab never had to load.
  await keepAssets(
    cache,
    [...new Set(html.match(/\/_next\/static\/[^"\\]+/g))].map((url) => location.origin + url),
  );
  await cache.put(path, response);
  if (path.startsWith('/l/')) await cache.put('/', Response.redirect(location.origin + path));
  for (const name of await caches.keys()) if (name !== release) await caches.delete(name);
}

/** Keeps this page, and the scripts that it goes on to load, for the service worker to serve. */
export async function keepForOffline(
  path: string,
  release: string,
  signal: AbortSignal,
): Promise<void> {
  if (!('serviceWorker' in navigator) || !KEPT_PAGES.test(path)) return;
  await navigator.serviceWorker.register('/service-worker.js');
  const cache = await caches.open(release);
  if (signal.aborted) return;
  const observer = new PerformanceObserver((list) => {
    keepAssets(
      cache,
      list.getEntries().map(({ name }) => name),
    ).catch(() => {});
  });
  observer.observe({ type: 'resource', buffered: true });
  signal.addEventListener('abort', () => observer.disconnect());
  await keepPage(cache, path, release);
}
