import type { NoticeDto } from '@/lib/api/notices';
import type { App, Change } from '../../platform/context';
import type { Prisma } from '../../platform/db/client';
import { changeLocation } from '../../platform/write/change-location';
import { systemScope } from '../../platform/write/scope';
import { renewNotice, withdrawNotices } from '../notices/notices';
import { readBackupState, STATE_ROW } from './backup-lease';
import { readBackupStatus } from './backup-status';

type Kind = NoticeDto['kind'];
/** Remembers that a notice was raised, so that one that has been dismissed stays away. */
type Flag = 'isBackupNoticed' | 'isCopyNoticed';

async function atLocations(
  app: App,
  where: Prisma.LocationWhereInput,
  work: (change: Change) => Promise<void>,
): Promise<void> {
  for (const location of await app.db.location.findMany({ where }))
    await changeLocation(systemScope(app, location), work);
}

async function setFlag({ db }: App, flag: Flag, value: boolean): Promise<void> {
  const update = { [flag]: value };
  await db.backupState.upsert({ where: STATE_ROW, create: { ...STATE_ROW, ...update }, update });
}

async function raiseOnce(app: App, flag: Flag, kind: Kind): Promise<void> {
  if ((await readBackupState(app.db))[flag]) return;
  await atLocations(app, { sampleLanguage: null }, (change) =>
    renewNotice(change, { kind, subject: '' }),
  );
  await setFlag(app, flag, true);
}

async function withdraw(app: App, flag: Flag, kinds: Kind[]): Promise<void> {
  await atLocations(app, { notices: { some: { kind: { in: kinds } } } }, async (change) => {
    for (const kind of kinds) await withdrawNotices(change, { kind, subject: '' });
  });
  if ((await readBackupState(app.db))[flag]) await setFlag(app, flag, false);
}

/** Raises one notice for each spell of trouble, and takes it down when a backup or a copy succeeds. */
export async function updateBackupNotices(app: App): Promise<void> {
  const { latest, failure, isOverdue, isRunning } = await readBackupStatus(app);
  if (failure) await raiseOnce(app, 'isBackupNoticed', 'backup_failed');
  else if (isOverdue) await raiseOnce(app, 'isBackupNoticed', 'backup_overdue');
  else if (!isRunning) await withdraw(app, 'isBackupNoticed', ['backup_failed', 'backup_overdue']);

  const copy = latest?.copy;
  if (copy?.failure) await raiseOnce(app, 'isCopyNoticed', 'backup_not_copied');
  else if (!copy || copy.isDone) await withdraw(app, 'isCopyNoticed', ['backup_not_copied']);
}
