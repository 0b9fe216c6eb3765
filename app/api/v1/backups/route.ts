import { backupsApi } from '@/lib/api/endpoints/backups';
import { route } from '@/lib/server/features/access/route';
import { readBackupStatus } from '@/lib/server/features/backups/backup-status';
import { backUpNow } from '@/lib/server/features/backups/start-backup';

export const GET = route(backupsApi.status, ({ context }) => readBackupStatus(context.app));

export const POST = route(backupsApi.start, ({ context }) => backUpNow(context));
