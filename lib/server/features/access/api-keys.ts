import type { IssuedKey, KeyDto, NewKey } from '@/lib/api/keys';
import type { Scope } from '../../platform/context';
import type { ApiKey } from '../../platform/db/client';
import { newId, newToken } from '../../platform/ids';
import { notFound, type Outcome } from '../../platform/refusal';
import { digest } from '../../platform/secrets';
import { changeLocation } from '../../platform/write/change-location';

function toKeyDto({ id, name, role, hint, createdAt }: ApiKey): KeyDto {
  return { id, name, role, hint, createdAt: createdAt.toISOString() };
}

export async function listKeys({ app, location }: Scope): Promise<KeyDto[]> {
  const rows = await app.db.apiKey.findMany({
    where: { locationId: location.id },
    orderBy: { createdAt: 'asc' },
  });
  return rows.map(toKeyDto);
}

export function createKey(scope: Scope, input: NewKey): Outcome<IssuedKey> {
  const key = `tr_${newToken()}`;
  const stored = { ...input, id: newId(), hash: digest(key), hint: key.slice(-4) };
  return changeLocation(
    scope,
    async ({ tx, location, now }) => {
      const data = { ...stored, locationId: location.id, createdAt: now };
      return { ...toKeyDto(await tx.apiKey.create({ data })), key };
    },
    { isSecret: true },
  );
}

export async function revokeKey(scope: Scope, id: string): Outcome<null> {
  const outcome = await changeLocation(scope, async ({ tx, location }) => {
    const { count } = await tx.apiKey.deleteMany({ where: { id, locationId: location.id } });
    return count === 0 ? notFound('key') : null;
  });
  scope.app.hub.recheckAccess(scope.location.id);
  return outcome;
}
