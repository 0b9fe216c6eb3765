import { PrismaPg } from '@prisma/adapter-pg';
import type {
  IsolationLevel,
  SqlDriverAdapter,
  SqlDriverAdapterFactory,
  SqlQuery,
  Transaction,
} from '@prisma/driver-adapter-utils';
import { SECOND_MS } from '@/lib/domain/time';
import type { Postgres } from './postgres';
import { settingsStatement } from './postgres-settings';

const statement = (sql: string): SqlQuery => ({ sql, args: [], argTypes: [] });

/** An adapter's `commit` and `rollback` only release the connection. The caller sends the SQL. */
async function abandon(transaction: Transaction, error: unknown): Promise<never> {
  await transaction.executeRaw(statement('ROLLBACK')).catch(() => {});
  await transaction.rollback();
  throw error;
}

/** Gives each transaction our settings, and each lone statement that needs them a transaction. */
function withSettingsPerTransaction(pool: SqlDriverAdapter, schema: string): SqlDriverAdapter {
  const settings = statement(settingsStatement(schema, 'transaction'));

  async function startTransaction(isolation?: IsolationLevel): Promise<Transaction> {
    const transaction = await pool.startTransaction(isolation);
    await transaction.executeRaw(settings).catch((error: unknown) => abandon(transaction, error));
    return transaction;
  }

  async function alone<T>(run: (transaction: Transaction) => Promise<T>): Promise<T> {
    const transaction = await startTransaction();
    let result: T;
    try {
      result = await run(transaction);
      await transaction.executeRaw(statement('COMMIT'));
    } catch (error) {
      return abandon(transaction, error);
    }
    await transaction.commit();
    return result;
  }

  // Prisma's own reads name their schema and commit nothing, so they are spared three round trips.
  const needsNoSettings = ({ sql }: SqlQuery): boolean =>
    sql.startsWith('SELECT') && sql.includes(`FROM "${schema}".`);

  return {
    provider: pool.provider,
    adapterName: pool.adapterName,
    startTransaction,
    queryRaw: (query) =>
      needsNoSettings(query) ? pool.queryRaw(query) : alone((tx) => tx.queryRaw(query)),
    executeRaw: (query) => alone((tx) => tx.executeRaw(query)),
    executeScript: async (script) => void (await alone((tx) => tx.executeRaw(statement(script)))),
    getConnectionInfo: pool.getConnectionInfo?.bind(pool),
    dispose: () => pool.dispose(),
  };
}

export function postgresAdapter(postgres: Postgres): SqlDriverAdapterFactory {
  const { config, schema, sharesSessions } = postgres;
  const factory = new PrismaPg(
    {
      ...config,
      // A database that has gone silent must end in a 503, not in a request that waits for ever.
      query_timeout: 30 * SECOND_MS,
      onConnect: sharesSessions
        ? undefined
        : (client) => client.query(settingsStatement(schema, 'session')),
    },
    { schema },
  );
  if (!sharesSessions) return factory;
  return {
    provider: factory.provider,
    adapterName: factory.adapterName,
    connect: async () => withSettingsPerTransaction(await factory.connect(), schema),
  };
}
