import type Sqlite from 'better-sqlite3';
import pg from 'pg';
import { StartupError } from '../startup-error';
import { servingLock } from './peers';
import { withPostgres } from './postgres';
import { STILL_SERVING } from './unavailability';

// These read the tables from the SQLite side rather than from Prisma's models, so they work on the
// schema of any version and never miss a new table. Rows travel as JSON.

const BATCH_SIZE = 500;
/** Rows with a photo in them can be a megabyte each. */
const BLOB_BATCH_SIZE = 10;
const LOCK_NOT_AVAILABLE = '55P03';

type Row = Record<string, unknown>;
type Conversions = Record<string, (value: never) => unknown>;

interface Table {
  name: string;
  columns: { name: string; type: string }[];
}

const TO_SQLITE: Conversions = {
  BLOB: (hex: string) => Buffer.from(hex.slice('\\x'.length), 'hex'),
  BOOLEAN: Number,
  DATETIME: (utc: string) => new Date(`${utc}Z`).toISOString().replace('Z', '+00:00'),
  JSONB: JSON.stringify,
};
const TO_POSTGRES: Conversions = {
  BLOB: (bytes: Buffer) => `\\x${bytes.toString('hex')}`,
  JSONB: JSON.parse,
};

function batchSizeOf({ columns }: Table): number {
  return columns.some(({ type }) => type === 'BLOB') ? BLOB_BATCH_SIZE : BATCH_SIZE;
}

function convert(row: Row, { columns }: Table, conversions: Conversions): Row {
  for (const { name, type } of columns) {
    const conversion = conversions[type];
    if (conversion && row[name] !== null) row[name] = conversion(row[name] as never);
  }
  return row;
}

/** Parents come before their children. */
function tablesOf(sqlite: Sqlite.Database): Table[] {
  const list = (sql: string, ...values: string[]): string[] =>
    sqlite
      .prepare<string[], string>(sql)
      .pluck()
      .all(...values);
  const withParents = (name: string): string[] => [
    ...list(
      'SELECT "table" FROM pragma_foreign_key_list(?) WHERE "table" != ?',
      name,
      name,
    ).flatMap(withParents),
    name,
  ];
  const names = list("SELECT name FROM sqlite_schema WHERE type = 'table' AND name GLOB '[A-Z]*'");
  return [...new Set(names.flatMap(withParents))].map((name) => ({
    name,
    columns: sqlite.pragma(`table_info("${name}")`) as Table['columns'],
  }));
}

/** Fills the empty tables of `sqlite`, from inside the client's transaction. */
export async function readPostgresInto(sqlite: Sqlite.Database, client: pg.Client): Promise<void> {
  await client.query("SET LOCAL bytea_output = 'hex'");
  sqlite.exec('BEGIN');
  for (const table of tablesOf(sqlite)) {
    const insert = sqlite.prepare(
      `INSERT INTO "${table.name}" VALUES (${table.columns.map(({ name }) => `@${name}`)})`,
    );
    await client.query(
      `DECLARE walk CURSOR FOR SELECT to_json(entry) AS entry FROM "${table.name}" entry`,
    );
    for (let isAtEnd = false; !isAtEnd;) {
      const { rows } = await client.query<{ entry: Row }>(`FETCH ${batchSizeOf(table)} FROM walk`);
      for (const { entry } of rows) insert.run(convert(entry, table, TO_SQLITE));
      isAtEnd = rows.length < batchSizeOf(table);
    }
    await client.query('CLOSE walk');
  }
  sqlite.exec('COMMIT');
}

/** A server behind a pooler lets go of its lock to renew it. If we got it then, that server now waits for it. */
async function isLockWanted(client: pg.Client): Promise<boolean> {
  await client.query('SELECT pg_sleep(0.25)');
  const { rows } = await client.query(
    `SELECT FROM pg_locks WHERE locktype = 'advisory' AND NOT granted
       AND pg_backend_pid() = ANY (pg_blocking_pids(pid))`,
  );
  return rows.length > 0;
}

/** Runs `work` as one transaction, while no server uses the installation. */
export function whileAlone(url: string, work: (client: pg.Client) => Promise<void>): Promise<void> {
  return withPostgres(url, async (client, schema) => {
    // A pooler takes a moment to let go of the lock of a server that has just stopped.
    await client
      .query(`SET LOCAL lock_timeout = '1s'; SELECT pg_advisory_xact_lock(${servingLock(schema)})`)
      .catch((error: unknown) => {
        const isHeld = error instanceof pg.DatabaseError && error.code === LOCK_NOT_AVAILABLE;
        throw isHeld ? new StartupError(STILL_SERVING) : error;
      });
    if (await isLockWanted(client)) throw new StartupError(STILL_SERVING);
    await client.query('SET LOCAL lock_timeout = DEFAULT');
    await work(client);
  });
}

/** Replaces every row with those of `sqlite`, from inside the client's transaction. */
export async function writePostgresFrom(sqlite: Sqlite.Database, client: pg.Client): Promise<void> {
  const tables = tablesOf(sqlite);
  const names = tables.map(({ name }) => `"${name}"`).join();
  await client.query(`TRUNCATE ${names}`);
  for (const table of tables) {
    const insert = `INSERT INTO "${table.name}" SELECT * FROM json_populate_recordset(NULL::"${table.name}", $1)`;
    const batch: Row[] = [];
    const flush = (): Promise<unknown> => client.query(insert, [JSON.stringify(batch.splice(0))]);
    for (const row of sqlite.prepare<[], Row>(`SELECT * FROM "${table.name}"`).iterate()) {
      if (batch.push(convert(row, table, TO_POSTGRES)) === batchSizeOf(table)) await flush();
    }
    await flush();
  }
  await client.query(`ANALYZE ${names}`);
}
