import { backupsApi } from '@/lib/api/endpoints/backups';
import { route } from '@/lib/server/features/access/route';
import { downloadBackup } from '@/lib/server/features/backups/download-backup';

export const GET = route(backupsApi.download, ({ context, person }) =>
  downloadBackup(context, person.id),
);
