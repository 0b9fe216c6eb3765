import type { Change } from '../context';
import type { Prisma } from '../db/client';

function parameterOf(value: unknown): unknown {
  const isJson = typeof value === 'object' && value !== null && !(value instanceof Date);
  return isJson ? JSON.stringify(value) : (value ?? null);
}

/**
 * Inserts some dozens of rows by one statement. Prisma compiles every createMany anew, which takes
 * longer than storing the rows. A column gets its default only if no row gives it a value.
 */
export async function insertRows(
  { app, tx }: Change,
  table: Prisma.ModelName,
  rows: Record<string, unknown>[],
): Promise<void> {
  if (rows.length === 0) return;
  const given = rows.flatMap((row) => Object.keys(row).filter((name) => row[name] !== undefined));
  const columns = [...new Set(given)];
  const values: unknown[] = [];
  const placeholderFor = (value: unknown): string => {
    values.push(parameterOf(value));
    return app.settings.DATABASE_URL ? `$${values.length}` : '?';
  };
  const tuples = rows.map((row) => `(${columns.map((name) => placeholderFor(row[name]))})`);
  await tx.$executeRawUnsafe(
    `INSERT INTO "${table}" (${columns.map((name) => `"${name}"`)}) VALUES ${tuples}`,
    ...values,
  );
}
