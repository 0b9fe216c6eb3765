import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';

/** Stands between a screen and the server, and fails the way that networks do. */
export async function startProxy(target) {
  const open = new Set();
  const proxy = {
    /** 'pass', 'silent' (connections stay open and carry nothing) or 'bad-gateway'. */
    mode: 'pass',
    writes: [],
    refusals: 0,
    /** Pages still load during a fault; only the API is cut off. */
    fail(mode) {
      proxy.mode = mode;
      for (const { incoming, response } of open) {
        if (mode === 'silent') incoming.unpipe(response);
        else response.destroy();
      }
    },
    heal: () => (proxy.mode = 'pass'),
  };

  const server = createServer((request, response) => {
    const { method, url, headers } = request;
    if (url.startsWith('/api/') && proxy.mode === 'silent') return;
    if (url.startsWith('/api/') && proxy.mode === 'bad-gateway') {
      proxy.refusals++;
      return response.writeHead(502).end('Bad gateway');
    }
    if (method !== 'GET') proxy.writes.push(url);
    const outgoing = forward(target + url, { method, headers }, (incoming) => {
      const link = { incoming, response };
      open.add(link);
      response.on('close', () => open.delete(link));
      incoming.on('error', () => response.destroy());
      incoming.pipe(response.writeHead(incoming.statusCode, incoming.headers));
    });
    outgoing.on('error', () => response.destroy());
    response.on('close', () => outgoing.destroy());
    request.pipe(outgoing);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return Object.assign(proxy, {
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  });
}
