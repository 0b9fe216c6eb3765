import { open } from 'node:fs/promises';
import type Sqlite from 'better-sqlite3';
import pg from 'pg';
import { flushAndRest, type OnStep } from '../paced-disk';
import { StartupError } from '../startup-error';
import { servingLock } from './peers';
import { withPostgres } from './postgres';
import { STILL_SERVING } from './unavailability';

// These read the tables from the SQLite side rather than from Prisma's models, so they work on the
// schema of any version and never miss a new table. Rows travel as JSON.

const BATCH_ROWS = 500;
/** Rows with photos or shops' messages go in smaller batches. */
const BATCH_BYTES = 8 * 1024 ** 2;
const FLUSH_BYTES = 2 * 1024 ** 2;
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

/** Lengths are stored apart from long values, so this reads none of those. */
async function rowsPerBatch(client: pg.Client, { name, columns }: Table): Promise<number> {
  const lengths = columns
    .filter(({ type }) => type === 'BLOB' || type === 'TEXT')
    .map(({ name, type }) => `"${name}"${type === 'TEXT' ? '::text' : ''}`)
    .map((value) => `coalesce(octet_length(${value}), 0)`);
  const { rows } = await client.query<{ bytes: number | null }>(
    `SELECT max(${['1', ...lengths].join(' + ')}) AS bytes FROM "${name}"`,
  );
  return Math.min(BATCH_ROWS, Math.ceil(BATCH_BYTES / (rows[0]?.bytes ?? 1)));
}

async function* batchesOf(client: pg.Client, table: Table): AsyncIterable<Row[]> {
  const size = await rowsPerBatch(client, table);
  await client.query(
    `DECLARE walk CURSOR FOR SELECT to_json(entry) AS entry FROM "${table.name}" entry`,
  );
  for (let isAtEnd = false; !isAtEnd;) {
    const { rows } = await client.query<{ entry: Row }>(`FETCH ${size} FROM walk`);
    yield rows.map(({ entry }) => convert(entry, table, TO_SQLITE));
    isAtEnd = rows.length < size;
  }
  await client.query('CLOSE walk');
}

/** What the installation's tables and their indexes take up. */
export async function postgresBytes(client: pg.Client, schema: string): Promise<number> {
  const { rows } = await client.query<{ bytes: string | null }>(
    `SELECT sum(pg_total_relation_size(pg_class.oid)) AS bytes
     FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
     WHERE nspname = $1 AND relkind = 'r'`,
    [schema],
  );
  return Number(rows[0]?.bytes);
}

/** Fills the empty tables of `sqlite`, from inside the client's transaction. */
export async function readPostgresInto(
  sqlite: Sqlite.Database,
  client: pg.Client,
  onStep?: OnStep,
): Promise<void> {
  await client.query("SET LOCAL bytea_output = 'hex'");
  const file = await open(sqlite.name, 'r+');
  try {
    let flushedBytes = 0;
    sqlite.exec('BEGIN');
    for (const table of tablesOf(sqlite)) {
      const insert = sqlite.prepare(
        `INSERT INTO "${table.name}" VALUES (${table.columns.map(({ name }) => `@${name}`)})`,
      );
      for await (const rows of batchesOf(client, table)) {
        for (const row of rows) insert.run(row);
        onStep?.();
        const { size } = await file.stat();
        if (size - flushedBytes < FLUSH_BYTES) continue;
        await flushAndRest(file);
        flushedBytes = size;
      }
    }
    sqlite.exec('COMMIT');
  } finally {
    await file.close();
  }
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
    const batch: string[] = [];
    let bytes = 0;
    const flush = (): Promise<unknown> => {
      bytes = 0;
      return client.query(insert, [`[${batch.splice(0)}]`]);
    };
    for (const row of sqlite.prepare<[], Row>(`SELECT * FROM "${table.name}"`).iterate()) {
      const json = JSON.stringify(convert(row, table, TO_POSTGRES));
      bytes += json.length;
      if (batch.push(json) === BATCH_ROWS || bytes >= BATCH_BYTES) await flush();
    }
    await flush();
  }
  await client.query(`ANALYZE ${names}`);
}
