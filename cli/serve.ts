import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { SECOND_MS } from '@/lib/domain/time';
import { provideApp, type App } from '@/lib/server/app';
import { REQUEST_PATH_HEADER } from '@/lib/server/http/visit';
import { runJobs } from '@/lib/server/jobs/schedule';
import { openApp } from '@/lib/server/open-app';
import type { Settings } from '@/lib/server/settings';
import { greeting } from './greeting';
import { listen, settleForwarding } from './http-server';
import { packageRoot } from './package-info';

const DRAIN_MS = 10 * SECOND_MS;

async function startNext(server: Server, dev: boolean): Promise<RequestListener> {
  // Next reads these as it loads, so it is imported only afterwards.
  Object.assign(process.env, {
    NODE_ENV: dev ? 'development' : 'production',
    NEXT_TELEMETRY_DISABLED: '1',
  });
  const { default: createNext } = await import('next');
  const { port } = server.address() as AddressInfo;
  const next = createNext({ dev, dir: packageRoot, port, httpServer: server });
  await next.prepare();
  return next.getRequestHandler();
}

/** Takes no new requests, and gives those in progress time to finish. */
async function drain(server: Server, app: App): Promise<void> {
  const closed = new Promise((resolve) => server.close(resolve));
  app.hub.close();
  setInterval(() => server.closeIdleConnections(), 50).unref();
  setTimeout(() => server.closeAllConnections(), DRAIN_MS).unref();
  await closed;
}

export async function serve(settings: Settings, dev: boolean): Promise<void> {
  // Listening comes first, so that a second start by mistake stops before it touches the data.
  const server = createServer({ keepAliveTimeout: 65 * SECOND_MS });
  await listen(server, settings);
  const starting = openApp(settings, { packageRoot }).then(async (app) => {
    provideApp(app);
    return { app, handle: await startNext(server, dev) };
  });
  server.on('request', (request, response) => {
    settleForwarding(request, settings.TRUST_PROXY);
    request.headers[REQUEST_PATH_HEADER] = request.url;
    starting.then(
      ({ handle }) => handle(request, response),
      () => response.destroy(),
    );
  });

  const { app } = await starting;
  const stopping = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stopping.abort());
  console.log(await greeting(app, server.address() as AddressInfo));

  await runJobs(app, stopping.signal);
  await drain(server, app);
  await app.close();
  process.exit(0);
}
