import { startDueLanes } from '@/lib/server/platform/jobs/work-queue';

/** Runs the jobs that are due, as two servers would at the same moment. */
export async function drainQueue(app) {
  const servers = [new Map(), new Map()];
  await Promise.all(
    servers.map(async (targets) => {
      await startDueLanes(app, targets);
      await Promise.all(targets.values());
    }),
  );
}
