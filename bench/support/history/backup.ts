import { setTimeout as sleep } from 'node:timers/promises';
import { must } from '../../../tests/support/api-client';
import { rounded } from '../figures';
import { movesDuring } from '../moves';
import type { Restaurant } from './restaurant';
import { until } from './stored-data';

const QUIET_MS = 20_000;
/** The file system may still be freeing the scratch copy after the backup is done. */
const AFTERMATH_MS = 6000;

/** Takes a backup as the daily job does, with its copy to a second folder. */
export async function timeBackup(restaurant: Restaurant): Promise<object> {
  const { size, owner } = restaurant;
  async function isCopied(): Promise<boolean> {
    const { latest, failure, isRunning } = await must(owner.get('/backups'));
    const problem = failure ?? latest?.copy.failure;
    if (problem) throw new Error(problem.detail);
    return !isRunning && latest?.copy.isDone;
  }
  const before = await movesDuring(restaurant, () => sleep(QUIET_MS));
  let seconds = 0;
  const during = await movesDuring(restaurant, async () => {
    await must(owner.post('/backups'));
    seconds = await until(isCopied);
    await sleep(AFTERMATH_MS);
  });
  const backupMb = rounded((await must(owner.get('/backups'))).latest.bytes / 1e6);
  return { size, ...during, seconds, backupMb, longestMoveBeforeMs: before.longestMoveMs };
}
