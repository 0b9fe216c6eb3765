import type { SqlDriverAdapter, Transaction } from '@prisma/driver-adapter-utils';
import { Mutex } from 'async-mutex';

/**
 * The SQLite adapter has one connection and locks only between transactions. Left like that, a
 * lone statement joins whichever transaction is open: a write is acknowledged and then vanishes
 * with someone else's rollback, and a read sees uncommitted rows. Here everything waits its turn.
 */
export function withStatementMutex(connection: SqlDriverAdapter): SqlDriverAdapter {
  const turn = new Mutex();

  async function startTransaction(): Promise<Transaction> {
    const release = await turn.acquire();
    const transaction = await connection.startTransaction().catch((error: unknown) => {
      release();
      throw error;
    });
    let isOver = false;
    const end = async (unlock: () => Promise<void>): Promise<void> => {
      if (isOver) return;
      isOver = true;
      try {
        // Should the COMMIT have failed, this keeps the next in line out of an open transaction.
        await connection.executeScript('ROLLBACK');
      } catch {
        // Usually there is none, because Prisma has ended it.
      }
      await unlock().finally(release);
    };
    return {
      provider: transaction.provider,
      adapterName: transaction.adapterName,
      options: transaction.options,
      queryRaw: (query) => transaction.queryRaw(query),
      executeRaw: (query) => transaction.executeRaw(query),
      commit: () => end(() => transaction.commit()),
      rollback: () => end(() => transaction.rollback()),
    };
  }

  return {
    provider: connection.provider,
    adapterName: connection.adapterName,
    startTransaction,
    queryRaw: (query) => turn.runExclusive(() => connection.queryRaw(query)),
    executeRaw: (query) => turn.runExclusive(() => connection.executeRaw(query)),
    executeScript: (script) => turn.runExclusive(() => connection.executeScript(script)),
    dispose: () => turn.runExclusive(() => connection.dispose()),
  };
}
