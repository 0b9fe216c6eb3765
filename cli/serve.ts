import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { collectDefaultMetrics } from 'prom-client';
import { SECOND_MS } from '@/lib/domain/time';
import { openApp, TIMED_JOBS } from '@/lib/server/app';
import { refuseShortSecret } from '@/lib/server/features/installation/short-secret';
import { provideApp } from '@/lib/server/platform/current-app';
import { runJobs } from '@/lib/server/platform/jobs/run-jobs';
import { logProcessWarnings } from '@/lib/server/platform/monitoring/log';
import type { Site } from '@/lib/server/platform/site';
import { greeting } from './greeting';
import { drain, DRAIN_MS, listen } from './http-server';
import { requestListener } from './request-listener';
import { startNext } from './start-next';

export async function serve(site: Site, dev: boolean): Promise<void> {
  // Listening comes first, so that a second start by mistake stops before it touches the data.
  const server = createServer({ keepAliveTimeout: 65 * SECOND_MS });
  await listen(server, site.settings);
  const starting = openApp(site).then(async (app) => {
    await refuseShortSecret(app);
    logProcessWarnings(app.log);
    provideApp(app);
    return { app, handle: requestListener(app, await startNext(app, server, dev), dev) };
  });
  server.on('request', (request, response) => {
    starting.then(
      ({ handle }) => handle(request, response),
      () => response.destroy(),
    );
  });

  const { app } = await starting;
  collectDefaultMetrics({ register: app.metrics.registry });
  const stopping = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stopping.abort());
  console.log(await greeting(app, server.address() as AddressInfo));
  const jobs = runJobs(app, TIMED_JOBS, stopping.signal);

  if (!stopping.signal.aborted) await once(stopping.signal, 'abort');
  app.hub.endStreams();
  // Whatever is cut off after this wait is either rolled back or leased, and so is not lost.
  await Promise.race([Promise.all([drain(server), jobs]).then(app.close), sleep(2 * DRAIN_MS)]);
  process.exit(0);
}
