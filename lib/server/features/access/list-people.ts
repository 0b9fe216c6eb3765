import type { PersonDto } from '@/lib/api/people';
import type { Scope } from '../../platform/context';
import type { Membership, User } from '../../platform/db/client';

/** The owner has no membership. */
export function toPersonDto({ id, username, name }: User, membership?: Membership): PersonDto {
  return {
    id,
    username,
    name,
    role: membership?.role ?? 'owner',
    needsPassword: membership?.needsPassword ?? false,
  };
}

export async function listPeople({ app, location }: Scope): Promise<PersonDto[]> {
  const here = { locationId: location.id };
  const users = await app.db.user.findMany({
    where: { OR: [{ isOwner: true }, { memberships: { some: here } }] },
    include: { memberships: { where: here } },
    orderBy: { createdAt: 'asc' },
  });
  return users.map((user) => toPersonDto(user, user.memberships[0]));
}
