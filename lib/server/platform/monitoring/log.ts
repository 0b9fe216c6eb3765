import { destination, pino, stdTimeFunctions, type Logger } from 'pino';
import type { Settings } from '../settings';
import { causesOf, describeError } from './describe-error';

const MAX_UNWRITTEN_BYTES = 1024 * 1024;

/** One JSON object a line, on standard output. */
export function createLog({ LOG_LEVEL }: Settings): Logger {
  // When the log's disk is full or its reader stalls, lines are dropped and orders go on.
  const output = destination({ sync: false, maxLength: MAX_UNWRITTEN_BYTES }).on('error', () => {});
  return pino(
    {
      level: LOG_LEVEL,
      base: undefined,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
    },
    output,
  );
}

/** Node would print its own warnings through `console.error`, as if they were faults. */
export function logProcessWarnings(log: Logger): void {
  process
    .removeAllListeners('warning')
    .on('warning', ({ name, message }) => log.warn({ name }, message));
}

/** Logs what went wrong and where, without any customer's details. */
export function logFault(log: Logger, during: string, error: unknown): void {
  if (!(error instanceof Error)) return log.error({ during }, 'Fault');
  const { message, ...fault } = describeError(error);
  const causes = causesOf(error).map(describeError);
  log.error(
    {
      during,
      ...fault,
      causes: causes.length > 0 ? causes : undefined,
      frames: error.stack?.replace(error.message, '').match(/(?<=^\s+at ).+/gm),
    },
    message ?? 'Fault, with a message that could quote a customer',
  );
}
