import {
  textAccount,
  textEdit,
  type TextConnection,
  type TextEdit,
  type TextSettingsDto,
} from '@/lib/api/texts';
import { perOccasion } from '@/lib/domain/texts/occasions';
import type { Change, Reading, Scope } from '../../platform/context';
import { checkOutsideUrl } from '../../platform/outside/call-outside';
import { invalid, notFound, type Outcome, type Refusal } from '../../platform/refusal';
import { seal } from '../../platform/secrets';
import { changeTopic } from '../../platform/write/change-topic';
import { countToday } from './daily-cap';
import { readTexting } from './texting';

async function settingsOf(reading: Reading): Promise<TextSettingsDto> {
  const { app, tx, location } = reading;
  const texting = await readTexting(reading);
  if (!texting) return { provider: null };
  const { account, isOn, language, countries, dailyCap, marketplaces, occasions } = texting;
  return {
    ...account,
    ...{ isOn, language, countries, dailyCap, marketplaces, occasions },
    countToday: await countToday(reading),
    blockedNumbers: await tx.textBlock.count({ where: { locationId: location.id } }),
    linkOrigin: app.settings.PUBLIC_URL ?? null,
  };
}

export function getTextSettings({ app, location }: Scope): Promise<TextSettingsDto> {
  return settingsOf({ app, location, tx: app.db, now: app.now() });
}

async function applyEdit(change: Change, edit: TextEdit): Outcome<TextSettingsDto> {
  const where = { locationId: change.location.id };
  const row = await change.tx.textSettings.findUnique({ where });
  if (!row) return notFound('provider of texts');
  const before = row.preferences as TextEdit;
  const occasions = perOccasion((name) => ({
    ...before.occasions?.[name],
    ...edit.occasions?.[name],
  }));
  const isCapChanged = edit.dailyCap !== undefined && edit.dailyCap !== before.dailyCap;
  await change.tx.textSettings.update({
    where,
    data: {
      preferences: { ...before, ...edit, occasions },
      ...(isCapChanged && { cappedDay: null }),
    },
  });
  return settingsOf(change);
}

function checkAddress({ app }: Scope, connection: TextConnection): Refusal | null {
  if (connection.apiUrl) return checkOutsideUrl(app, 'apiUrl', connection.apiUrl);
  const isNeeded = connection.provider === 'sms-gateway' && connection.mode !== 'cloud';
  return isNeeded ? invalid('apiUrl', 'A private or local server needs its address') : null;
}

/** The secret must come each time, so that a stored one can never be sent to a new address. */
export async function connectTexts(
  scope: Scope,
  connection: TextConnection,
): Outcome<TextSettingsDto> {
  const secret = connection.provider === 'twilio' ? connection.authToken : connection.password;
  // Only the origin is used, and the rest of an address could hold a password.
  const apiUrl = connection.apiUrl ? new URL(connection.apiUrl).origin : null;
  const stored = {
    account: textAccount.parse({ ...connection, apiUrl }),
    secret: seal(scope.app.secret, secret),
  };
  return (
    checkAddress(scope, connection) ??
    changeTopic(scope, 'texts', async (change) => {
      const locationId = change.location.id;
      await change.tx.textSettings.upsert({
        where: { locationId },
        create: { locationId, preferences: {}, ...stored },
        update: stored,
      });
      return applyEdit(change, { isOn: true, ...textEdit.parse(connection) });
    })
  );
}

export function editTexts(scope: Scope, edit: TextEdit): Outcome<TextSettingsDto> {
  return changeTopic(scope, 'texts', (change) => applyEdit(change, edit));
}

/** Opt-outs stay, for the next provider. */
export function disconnectTexts(scope: Scope): Outcome<null> {
  return changeTopic(scope, 'texts', async ({ tx, location }) => {
    await tx.textSettings.deleteMany({ where: { locationId: location.id } });
    return null;
  });
}
