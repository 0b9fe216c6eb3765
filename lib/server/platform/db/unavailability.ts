// Prisma: cannot connect, timed out, connection closed, no free connection, transaction expired.
const PRISMA = /^P(?:100[0-38]|101[07]|2024|2028|203[47])$/;
// PostgreSQL: connection, rollback, resources, operator intervention, I/O, and read-only classes.
const POSTGRES = /^(?:(?:08|40|53|57|58)[0-9A-Z]{3}|25006|25P03|55000)$/;
const SQLITE = /^SQLITE_(?:BUSY|LOCKED|FULL|IOERR|READONLY|CANTOPEN|NOMEM)/;
const SOCKET =
  /^E(?:CONN(?:REFUSED|RESET)|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|HOSTUNREACH|NETUNREACH)$/;
// Prisma's adapter hides a socket's code, and a COMMIT or raw statement gets none of the codes above.
const ADAPTER = /^(?:ConnectionClosed|DatabaseNotReachable|SocketTimeout)$/;
// node-postgres gives these no code, and better-auth hides the cause of a failed read.
const DROPPED =
  /Failed to get session|Connection terminated|timeout exceeded when trying to connect|not queryable|Query read timeout/;

export const STILL_SERVING =
  'Ticketrail is running on this database: stop every server, then restore.';

/** Whether an error means "the database cannot serve now", as opposed to a fault of ours. */
export function isUnavailability(error: unknown): boolean {
  if (typeof error !== 'object' || error === null) return false;
  const { code, originalCode, kind, message, cause, meta, driverAdapterError } = error as Record<
    string,
    unknown
  >;
  return (
    [PRISMA, POSTGRES, SQLITE, SOCKET].some((codes) => codes.test(String(originalCode ?? code))) ||
    ADAPTER.test(String(kind)) ||
    DROPPED.test(String(message)) ||
    [cause, meta, driverAdapterError].some(isUnavailability)
  );
}
