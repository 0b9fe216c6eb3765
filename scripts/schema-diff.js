import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils';
import pg from 'pg';
import { schemaFor } from './prisma-schemas.js';
import { ROOT } from './run.js';

/**
 * Prisma's schema engine as WebAssembly, which needs no download. It is linked by hand because
 * Node 20 cannot import a .wasm file.
 * @returns {Promise<typeof import('@prisma/schema-engine-wasm').SchemaEngine>}
 */
async function loadSchemaEngine() {
  const glue = await import(String('@prisma/schema-engine-wasm/schema_engine_bg'));
  const file = join(ROOT, 'node_modules/@prisma/schema-engine-wasm/schema_engine_bg.wasm');
  const { instance } = await WebAssembly.instantiate(readFileSync(file), {
    './schema_engine_bg.js': glue,
  });
  glue.__wbg_set_wasm(instance.exports);
  /** @type {() => void} */ (instance.exports.__wbindgen_start)();
  return glue.SchemaEngine;
}

const SchemaEngine = await loadSchemaEngine();

/** The search index, which Prisma's schema has no words for. */
const SEARCH_TABLES = {
  sqlite: [
    ...['search_location', 'search_row', 'search_trigrams'],
    ...['config', 'data', 'idx'].map((part) => `search_trigrams_${part}`),
  ],
  postgresql: ['public.search_location', 'public.search_entry'],
};

/**
 * The engine reads catalogue columns of the one-byte "char" type, which the adapter does not know.
 * @param {string} connectionString
 * @returns {pg.Pool}
 */
function poolReadingCharAsText(connectionString) {
  const { CHAR, TEXT } = pg.types.builtins;
  const pool = new pg.Pool({ connectionString });
  const query = pool.query.bind(pool);
  return Object.assign(pool, {
    /** @type {(config: pg.QueryConfig, values: unknown[]) => Promise<pg.QueryResult>} */
    query: async (config, values) => {
      const result = await query(config, values);
      for (const field of result.fields) if (field.dataTypeID === CHAR) field.dataTypeID = TEXT;
      return result;
    },
  });
}

/**
 * The SQL that would bring a database in line with prisma/schema.prisma, or null if it is.
 * @param {import('./prisma-schemas.js').Engine} engine
 * @param {string} address A file for SQLite, a URL for PostgreSQL.
 * @returns {Promise<string | null>}
 */
export async function schemaDiff(engine, address) {
  const pool = engine === 'postgresql' ? poolReadingCharAsText(address) : null;
  const adapter = pool ? new PrismaPg(pool) : new PrismaBetterSqlite3({ url: address });
  const content = schemaFor(engine);
  const files = [{ path: 'schema.prisma', content }];
  try {
    const schemaEngine = await SchemaEngine.new(
      { datamodels: [['schema.prisma', content]] },
      () => {},
      bindMigrationAwareSqlAdapterFactory(adapter),
    );
    const { stdout } = await schemaEngine.diff({
      from: { tag: 'schemaDatasource', files, configDir: '.' },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: null,
      filters: { externalTables: SEARCH_TABLES[engine], externalEnums: [] },
    });
    return stdout?.includes('This is an empty migration') ? null : stdout;
  } finally {
    await pool?.end();
  }
}
