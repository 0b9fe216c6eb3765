import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { must } from '../tests/support/api-client';
import { startServer } from '../tests/support/server-process';
import { openShop, setUpOwner } from '../tests/support/shop';
import { ENGINES } from '../tests/support/storage';
import { against, inParallel, machine, percentile, rounded } from './support/figures';
import { timeMoves } from './support/moves';
import { addPastOrders, ORDERS_PER_DAY } from './support/past-orders';

// npm run bench:backup -- [orders] [engine]

const [size = '1000000', onlyEngine] = process.argv.slice(2);
const MOVES_PER_SECOND = 10;
const LONGEST_MOVE_MS = 250;
/** The file system may still be freeing the scratch copy after the backup is done. */
const AFTERMATH_MS = 6000;

type Owner = Awaited<ReturnType<typeof setUpOwner>>;

/** Takes a backup as the daily job does, and waits for its copy too. */
async function backUp(owner: Owner): Promise<object> {
  const start = performance.now();
  await must(owner.post('/backups'));
  for (;;) {
    await sleep(500);
    const { latest, failure, isRunning } = await must(owner.get('/backups'));
    const problem = failure ?? latest?.copy.failure;
    if (problem) throw new Error(problem.detail);
    if (isRunning || !latest?.copy.isDone) continue;
    const seconds = rounded((performance.now() - start) / 1000);
    await sleep(AFTERMATH_MS);
    return { seconds, backupMb: rounded(latest.bytes / 1e6) };
  }
}

function summary(moves: number[]): string {
  const [p95, longest] = [0.95, 1].map((share) => rounded(percentile(moves, share)));
  return `${moves.length} moves, p95 ${p95} ms, longest ${longest} ms`;
}

async function measure(engine: string): Promise<object> {
  // The second folder is on the same disk, which is the worst case for moves.
  const copies = mkdtempSync(join(tmpdir(), 'ticketrail-copies-'));
  mkdirSync(join(copies, 'ticketrail'));
  const env = { AUTOMATIC_BACKUPS: 'false', BACKUP_COPY_DIR: copies };
  const server = await startServer({ engine, env });
  try {
    const owner = await setUpOwner(server.api);
    const shop = await openShop(owner);
    const orders = await inParallel(50, 1, () => shop.order());
    const key = await shop.key('manager');
    await server.stop('SIGTERM');
    await addPastOrders(server.env, shop.location.id, 1, Number(size) / ORDERS_PER_DAY);
    await server.start();
    await timeMoves(key, orders, MOVES_PER_SECOND, (count) => count >= 100);
    const before = await timeMoves(key, orders, MOVES_PER_SECOND, (count) => count >= 200);

    let isDone = false;
    const [figures, during] = await Promise.all([
      backUp(owner).finally(() => (isDone = true)),
      timeMoves(key, orders, MOVES_PER_SECOND, () => isDone),
    ]);
    return {
      ...figures,
      before: summary(before),
      during: summary(during),
      longestMoveMs: against(Math.max(...during), LONGEST_MOVE_MS),
    };
  } finally {
    await server.remove();
    rmSync(copies, { recursive: true });
  }
}

console.log(machine());
for (const engine of ENGINES.filter((name) => name === (onlyEngine ?? name)))
  console.log({ engine, orders: Number(size), ...(await measure(engine)) });
