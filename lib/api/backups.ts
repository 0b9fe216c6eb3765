import { z } from 'zod';

export const BACKUP_KINDS = [
  'daily',
  'on-request',
  'before-migration',
  'before-restore',
  'manual',
] as const;
export type BackupKind = (typeof BACKUP_KINDS)[number];

const backupFailure = z.object({
  reason: z.enum([
    'no_room',
    'not_writable',
    'missing',
    'not_mounted',
    'no_answer',
    'damaged',
    'interrupted',
    'other',
  ]),
  detail: z.string().describe('The system’s own message, in English.'),
});
export type BackupFailure = z.infer<typeof backupFailure>;

const backupDto = z.object({
  name: z.string(),
  kind: z.enum(BACKUP_KINDS),
  takenAt: z.iso.datetime(),
  bytes: z.int(),
  host: z.string().describe('The name of the computer that holds it.'),
  folder: z.string(),
  isHere: z.boolean().describe('The server that answered holds it, at its full size.'),
  copy: z
    .object({ folder: z.string(), isDone: z.boolean(), failure: backupFailure.nullable() })
    .nullable()
    .describe('Null if its server has no BACKUP_COPY_DIR.'),
});
export type BackupDto = z.infer<typeof backupDto>;

export const backupStatus = z.object({
  latest: backupDto.nullable().describe('The last good backup, on any server.'),
  failure: backupFailure
    .extend({ at: z.iso.datetime() })
    .nullable()
    .describe('Why the latest attempt failed, if it did.'),
  isRunning: z.boolean(),
  isOverdue: z.boolean(),
  isAutomatic: z.boolean(),
});
export type BackupStatus = z.infer<typeof backupStatus>;
