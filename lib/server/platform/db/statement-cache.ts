import type { SqlDriverAdapter } from '@prisma/driver-adapter-utils';
import type Sqlite from 'better-sqlite3';

const MAX_STATEMENTS = 200;

/** The part of a statement that Prisma's adapter uses, with the values kept aside to leave it reusable. */
function reusable(statement: Sqlite.Statement): object {
  const { reader } = statement;
  const columns = reader ? statement.columns() : [];
  return {
    run: () => statement.run(),
    bind: (values: unknown[]) => ({
      reader,
      columns: () => columns,
      run: () => statement.run(values),
      raw: () => ({ all: () => statement.raw().all(values) }),
    }),
  };
}

/**
 * The adapter compiles every query anew. That is slow, and each statement holds memory that the
 * garbage collector cannot see. This reaches into the adapter, whose version is pinned for it.
 */
export function reuseStatements(connection: SqlDriverAdapter): void {
  const { client } = connection as unknown as { client: Sqlite.Database };
  const compile = client.prepare.bind(client);
  const statements = new Map<string, object>();

  function prepare(sql: string): object {
    if (statements.size >= MAX_STATEMENTS) statements.clear();
    const statement = statements.get(sql) ?? reusable(compile(sql));
    statements.set(sql, statement);
    return statement;
  }
  Object.assign(client, { prepare });
}
