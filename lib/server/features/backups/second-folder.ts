import { existsSync, mkdirSync, statSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import { flush, type OnStep } from '../../platform/paced-disk';
import { BackupError, requireRoom } from './backup-failure';
import { copyBackup, isIntact } from './backup-file';
import { backupsIn, clearLeftovers, prune } from './backup-folder';
import { surplusAmong } from './backup-names';

// Any call on a share that has gone away can hang for good, so only the worker runs what is here.

export interface Copying {
  /** This server's backups. */
  from: string;
  /** `<BACKUP_COPY_DIR>/ticketrail/<server>`, in which nobody else writes. */
  to: string;
  /** The names of the backups that count towards those kept, though other servers hold them. */
  elsewhere: string[];
}

/** An unmounted disk leaves an empty folder behind, on the system's disk or the data's. */
function isOnLocalDisk(folder: string, dataFolder: string): boolean {
  const { dev } = statSync(folder);
  return [dataFolder, parse(dataFolder).root].some((local) => statSync(local).dev === dev);
}

/** The folder that was named is never made, as it would be made on the local disk. */
async function prepareFolder({ from, to }: Copying): Promise<void> {
  const ours = dirname(to);
  const named = dirname(ours);
  if (!statSync(named).isDirectory()) throw new BackupError('missing', `${named} is not a folder.`);
  if (!existsSync(ours) && isOnLocalDisk(named, dirname(from))) {
    throw new BackupError(
      'not_mounted',
      `${named} is on the server's own disk: mount the other one or, if that is meant, make the folder ${ours}.`,
    );
  }
  for (const folder of [ours, to]) {
    if (existsSync(folder)) continue;
    mkdirSync(folder, { mode: 0o700 });
    await flush(dirname(folder));
  }
}

/** Copies what the second folder lacks, newest first. An old copy goes only once a new one is in. */
export async function catchUpCopies(copying: Copying, onStep?: OnStep): Promise<void> {
  const { from, to, elsewhere } = copying;
  await prepareFolder(copying);
  await clearLeftovers(to, onStep, -Infinity);
  // Those that the command took are kept for ever, so one that was deleted there must stay deleted.
  const names = backupsIn(from)
    .filter(({ kind }, age) => kind !== 'manual' || age === 0)
    .map(({ name }) => name);
  const surplus = surplusAmong(names, [...elsewhere, ...backupsIn(to).map(({ name }) => name)]);
  const damaged: string[] = [];
  for (const name of names.filter((name) => !surplus.includes(name))) {
    const [source, copy] = [from, to].map((folder) =>
      statSync(join(folder, name), { throwIfNoEntry: false }),
    );
    if (!source || source.size === copy?.size) continue;
    // The copy that it would replace or push out may be the only sound one.
    if (!(await isIntact(join(from, name), onStep))) {
      damaged.push(name);
      continue;
    }
    requireRoom(to, source.size);
    await copyBackup(join(from, name), join(to, name), onStep);
    await prune(to, elsewhere, onStep);
  }
  await prune(to, elsewhere, onStep);
  if (damaged.length > 0) {
    const detail = `Not copied, because damaged in ${from}: ${damaged.join(', ')}. Delete it there.`;
    throw new BackupError('damaged', detail);
  }
}
