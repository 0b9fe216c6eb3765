import type Sqlite from 'better-sqlite3';
import type pg from 'pg';
import { StartupError } from '../startup-error';
import { SERVING_LOCK } from './peers';
import { withPostgres } from './postgres';
import { STILL_SERVING } from './unavailability';

// These read the tables from the SQLite side rather than from Prisma's models, so they work on the
// schema of any version and never miss a new table. Rows travel as JSON.

const BATCH_SIZE = 500;

type Row = Record<string, unknown>;
type Conversions = Record<string, (value: never) => unknown>;

interface Table {
  name: string;
  columns: { name: string; type: string }[];
}

const TO_SQLITE: Conversions = {
  BOOLEAN: Number,
  DATETIME: (utc: string) => new Date(`${utc}Z`).toISOString().replace('Z', '+00:00'),
  JSONB: JSON.stringify,
};
const TO_POSTGRES: Conversions = { JSONB: JSON.parse };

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
  sqlite.exec('BEGIN');
  for (const table of tablesOf(sqlite)) {
    const insert = sqlite.prepare(
      `INSERT INTO "${table.name}" VALUES (${table.columns.map(({ name }) => `@${name}`)})`,
    );
    await client.query(
      `DECLARE walk CURSOR FOR SELECT to_json(entry) AS entry FROM "${table.name}" entry`,
    );
    for (let isAtEnd = false; !isAtEnd;) {
      const { rows } = await client.query<{ entry: Row }>(`FETCH ${BATCH_SIZE} FROM walk`);
      for (const { entry } of rows) insert.run(convert(entry, table, TO_SQLITE));
      isAtEnd = rows.length < BATCH_SIZE;
    }
    await client.query('CLOSE walk');
  }
  sqlite.exec('COMMIT');
}

/** Runs `work` while no server uses the database. */
export function whileAlone(url: string, work: (client: pg.Client) => Promise<void>): Promise<void> {
  return withPostgres(url, async (client) => {
    const { rows } = await client.query(`SELECT pg_try_advisory_lock(${SERVING_LOCK}) AS locked`);
    if (!rows[0].locked) throw new StartupError(STILL_SERVING);
    await work(client);
  });
}

/** Replaces every row with those of `sqlite`, in one transaction. */
export async function writePostgresFrom(sqlite: Sqlite.Database, client: pg.Client): Promise<void> {
  const tables = tablesOf(sqlite);
  await client.query(`BEGIN; TRUNCATE ${tables.map(({ name }) => `"${name}"`)}`);
  for (const table of tables) {
    const insert = `INSERT INTO "${table.name}" SELECT * FROM json_populate_recordset(NULL::"${table.name}", $1)`;
    const batch: Row[] = [];
    const flush = (): Promise<unknown> => client.query(insert, [JSON.stringify(batch.splice(0))]);
    for (const row of sqlite.prepare<[], Row>(`SELECT * FROM "${table.name}"`).iterate()) {
      if (batch.push(convert(row, table, TO_POSTGRES)) === BATCH_SIZE) await flush();
    }
    await flush();
  }
  await client.query('COMMIT');
  await client.query('ANALYZE');
}
