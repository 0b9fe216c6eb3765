import pg from 'pg';
import { withPostgres } from './postgres';

/** pg_trgm skips all but letters and digits. A search text has no capitals, so these are free. */
export const HASH_AS_LETTERS = 'ZQ';
export const INDEXED_WORDS = `replace("searchText", '#', '${HASH_AS_LETTERS}')`;

/** The schema that has pg_trgm, quoted. */
async function extensionSchema(client: pg.Client): Promise<string | undefined> {
  const { rows } = await client.query<{ name: string }>(
    "SELECT extnamespace::regnamespace::text AS name FROM pg_extension WHERE extname = 'pg_trgm'",
  );
  return rows[0]?.name;
}

async function createIndex(client: pg.Client): Promise<void> {
  if (!(await extensionSchema(client))) await client.query('CREATE EXTENSION pg_trgm');
  const trigrams = `${await extensionSchema(client)}.gin_trgm_ops`;
  // Entries are left if the extension was dropped. Indexing them at once would hold up every order.
  await client.query('TRUNCATE search_location, search_entry');
  // Every search reads the whole list of pending entries, and one order pays for emptying it.
  await client.query(
    `CREATE INDEX search_trigrams ON search_entry
     USING gin ("month", ${INDEXED_WORDS} ${trigrams}, spelling ${trigrams})
     WITH (gin_pending_list_limit = 128)`,
  );
}

/** Adds the trigram index, while its table is empty. If PostgreSQL refuses, returns its reason. */
export async function ensureTrigramIndex(url: string): Promise<string | undefined> {
  try {
    await withPostgres(url, async (client) => {
      // An extension belongs to the whole database, so all of its installations take turns.
      await client.query("SELECT pg_advisory_xact_lock(hashtext('ticketrail pg_trgm'))");
      const { rows } = await client.query(
        "SELECT FROM pg_indexes WHERE schemaname = current_schema() AND indexname = 'search_trigrams'",
      );
      if (rows.length === 0) await createIndex(client);
    });
  } catch (error) {
    if (!(error instanceof pg.DatabaseError)) throw error;
    return error.message;
  }
}
