const modules = import.meta.glob(
  ['../../app/**/route.ts', '!../../app/manifest.webmanifest/route.ts'],
  { eager: true },
);

/** Every handler that Next would serve, but for the web manifest, found the way Next finds it: by file. */
export const ROUTES = Object.entries(modules).flatMap(([file, exported]) => {
  const path = file.slice('../../app'.length, -'/route.ts'.length);
  const pattern = path.replace(/\[\.\.\.\w+]/, '.*').replace(/\[(\w+)]/g, '(?<$1>[^/]+)');
  return Object.entries(exported)
    .filter(([name]) => /^(GET|HEAD|OPTIONS|POST|PUT|PATCH|DELETE)$/.test(name))
    .map(([method, handler]) => ({ method, path, handler, pattern: new RegExp(`^${pattern}$`) }));
});

const fixedFirst = ROUTES.toSorted(
  (a, b) =>
    a.path.includes('[...') - b.path.includes('[...') ||
    a.path.split('[').length - b.path.split('[').length,
);

/** Hands a request to its real route handler, and holds a successful reply to its schema. */
export async function dispatch(request) {
  const { pathname, host } = new URL(request.url);
  request.headers.set('Host', host);
  const { handler, pattern } = fixedFirst.find(
    (route) => route.method === request.method && route.pattern.test(pathname),
  );
  const params = Object.entries(pattern.exec(pathname).groups ?? {}).map(([name, value]) => [
    name,
    decodeURIComponent(value),
  ]);
  const response = await handler(request, { params: Promise.resolve(Object.fromEntries(params)) });
  const { reply, mediaType } = handler.endpoint ?? {};
  const isLines = response.headers.get('Content-Type') === 'application/x-ndjson';
  if (response.ok && reply && !mediaType && !isLines) reply.parse(await response.clone().json());
  return response;
}
