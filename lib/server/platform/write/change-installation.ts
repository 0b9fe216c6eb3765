import type { App, Retry } from '../context';
import type { Installation, Tx } from '../db/client';
import type { Outcome } from '../refusal';
import { rollBackIfRefused } from './attempt';
import { once } from './once';

export const INSTALLATION_ID = 1;

/** The write path for what belongs to no single location: accounts, and the list of locations. */
export function changeInstallation<T>(
  { app, retry }: { app: App; retry?: Retry },
  work: (tx: Tx, installation: Installation) => Outcome<T>,
): Outcome<T> {
  return app.db.$transaction(async (tx) => {
    const row = { id: INSTALLATION_ID };
    const installation = await tx.installation.upsert({ where: row, create: row, update: row });
    return once({ app, tx, locationId: null, retry }, () =>
      rollBackIfRefused(tx, () => work(tx, installation)),
    );
  });
}
