import type { RequestListener, Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { App } from '@/lib/server/platform/context';
import { logFault } from '@/lib/server/platform/monitoring/log';

export async function startNext(
  { log, packageRoot }: App,
  server: Server,
  dev: boolean,
): Promise<RequestListener> {
  // Next reads these as it loads, so it is imported only afterwards.
  Object.assign(process.env, {
    NODE_ENV: dev ? 'development' : 'production',
    NEXT_TELEMETRY_DISABLED: '1',
  });
  const { default: createNext } = await import('next');
  const { port } = server.address() as AddressInfo;
  const next = createNext({ dev, dir: packageRoot, port, httpServer: server });
  await next.prepare();
  if (!dev) {
    // Next prints a page's faults whole, with whatever data or address they quote.
    console.error = (...parts: unknown[]) =>
      logFault(
        log,
        'rendering a page',
        parts.find((part) => part instanceof Error),
      );
  }
  return next.getRequestHandler();
}
