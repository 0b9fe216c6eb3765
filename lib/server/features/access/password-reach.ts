import type { Actor, Scope } from '../../platform/context';
import type { Prisma, Tx, User } from '../../platform/db/client';

// Whoever sets a password can sign in with it, so it must open only what they manage already.

const managing = (userId: string): Prisma.MembershipWhereInput => ({
  userId,
  role: 'manager',
  needsPassword: false,
});

/** As `User.passwordSetBy` records it. */
export function setterIdOf(actor: Actor): string | null {
  return actor.role === 'owner' ? null : actor.id;
}

/** Locations where the person still needs a password count too, since a new one opens them. */
export async function managesAllOf(
  tx: Tx,
  { actor, location }: Scope,
  userId: string,
): Promise<boolean> {
  if (actor.role === 'owner') return true;
  const beyondReach = await tx.membership.count({
    where: {
      userId,
      locationId: { not: location.id },
      location: { memberships: { none: managing(actor.id) } },
    },
  });
  return beyondReach === 0;
}

/**
 * Whether whoever set this person's password manages the location today. Who set the setter's own
 * does not matter: they can get in there as the setter.
 */
export async function setterManages(
  tx: Tx,
  { passwordSetBy: id }: User,
  locationId: string,
): Promise<boolean> {
  if (id === null) return true;
  return (
    (await tx.membership.count({ where: { ...managing(id), locationId } })) > 0 ||
    (await tx.apiKey.count({ where: { id, locationId, role: 'manager' } })) > 0
  );
}
