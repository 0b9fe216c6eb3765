import type { Tx } from '../db/client';
import { isRefusal } from '../refusal';

/** Runs `work` behind a savepoint, and takes back all that it wrote if it ends in a refusal. */
export async function rollBackIfRefused<T>(tx: Tx, work: () => Promise<T>): Promise<T> {
  await tx.$executeRaw`SAVEPOINT attempt`;
  const outcome = await work();
  if (isRefusal(outcome)) await tx.$executeRaw`ROLLBACK TO SAVEPOINT attempt`;
  await tx.$executeRaw`RELEASE SAVEPOINT attempt`;
  return outcome;
}
