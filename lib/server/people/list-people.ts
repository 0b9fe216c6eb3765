import type { PersonDto } from '@/lib/api/people';
import type { Role } from '@/lib/domain/roles';
import type { User } from '../db/client';
import type { Scope } from '../write/scope';

export function toPersonDto({ id, username, name }: User, role: Role): PersonDto {
  return { id, username, name, role };
}

export async function listPeople({ app, location }: Scope): Promise<PersonDto[]> {
  const here = { locationId: location.id };
  const users = await app.db.user.findMany({
    where: { OR: [{ isOwner: true }, { memberships: { some: here } }] },
    include: { memberships: { where: here } },
    orderBy: { createdAt: 'asc' },
  });
  return users.map((user) => toPersonDto(user, user.memberships[0]?.role ?? 'owner'));
}
