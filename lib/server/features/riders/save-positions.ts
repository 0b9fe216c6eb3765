import { join, sqltag as sql } from '@prisma/client/runtime/client';
import type { App } from '../../platform/context';

const ROWS_AT_ONCE = 1000;

/** One statement for all riders, in SQL that both engines read. A query each would hold up moves. */
export function savePositions({ positions, db, now }: App): Promise<void> {
  return positions.flush(async (batch) => {
    const rows = batch.map(
      ([id, position]) =>
        sql`(${id}, ${JSON.stringify(position)}, CAST(${Date.parse(position.at)} AS BIGINT))`,
    );
    while (rows.length > 0) {
      await db.$executeRaw`
        WITH latest (id, json, ms) AS (VALUES ${join(rows.splice(0, ROWS_AT_ONCE))})
        UPDATE "Rider"
        SET "position" = latest.json, "positionAtMs" = latest.ms, "reportedAtMs" = CAST(${+now()} AS BIGINT)
        FROM latest
        WHERE "Rider".id = latest.id AND "isOnShift" AND COALESCE("positionAtMs", -1) < latest.ms`;
    }
  });
}
