import { statfsSync } from 'node:fs';
import type { BackupFailure } from '@/lib/api/backups';
import { messageOf, StartupError } from '../../platform/startup-error';

type Reason = BackupFailure['reason'];

/** A failure whose reason is known where it happens. */
export class BackupError extends StartupError {
  constructor(
    readonly reason: Reason,
    message: string,
  ) {
    super(message);
  }
}

const REASONS_BY_CODE: [RegExp, Reason][] = [
  [/^(?:ENOSPC|EDQUOT|EFBIG|SQLITE_FULL)$/, 'no_room'],
  [/^(?:EROFS|EACCES|EPERM|SQLITE_READONLY)/, 'not_writable'],
  [/^(?:ENOENT|ENOTDIR|EEXIST|ENODEV|ENXIO)$/, 'missing'],
  [/^(?:ETIMEDOUT|EHOSTDOWN|EHOSTUNREACH|ENOTCONN|ESTALE)$/, 'no_answer'],
  [/^(?:EIO|SQLITE_CORRUPT|SQLITE_NOTADB)/, 'damaged'],
];

function reasonFor(error: unknown): Reason {
  if (error instanceof BackupError) return error.reason;
  if (!(error instanceof Error)) return 'other';
  const code = 'code' in error ? String(error.code) : '';
  return REASONS_BY_CODE.find(([codes]) => codes.test(code))?.[1] ?? reasonFor(error.cause);
}

export function failureOf(error: unknown): BackupFailure {
  return { reason: reasonFor(error), detail: messageOf(error) };
}

export function requireRoom(folder: string, bytes: number): void {
  const { blocks, bavail, bsize } = statfsSync(folder);
  // Some network shares report no size at all.
  if (blocks === 0 || bavail * bsize >= bytes) return;
  throw new BackupError(
    'no_room',
    `A backup needs ${Math.ceil(bytes / 1024 ** 2)} MB in ${folder}: free some disk space.`,
  );
}
