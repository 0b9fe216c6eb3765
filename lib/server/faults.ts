import type { Logger } from 'pino';

/** Logs where a fault happened. A query error's message can quote customers' data, so it is left out. */
export function logFault(log: Logger, during: string, error: unknown): void {
  if (!(error instanceof Error)) return log.error({ during }, 'Fault');
  const isQueryError = error.name.startsWith('Prisma');
  log.error(
    {
      during,
      name: error.name,
      code: 'code' in error ? error.code : undefined,
      frames: error.stack?.match(/(?<=^\s+at ).+/gm),
    },
    isQueryError ? 'A query failed' : error.message,
  );
}
