import type { Account, Tx, User } from '../../platform/db/client';
import { newId } from '../../platform/ids';

/** In `User.passwordSetBy`, when there is no telling who may know the password. */
export const UNKNOWN_SETTER = 'unknown';

interface NewAccount {
  username: string;
  name?: string | null;
  /** Hashed beforehand, because hashing is slow and a transaction holds a lock. */
  passwordHash: string;
  isOwner: boolean;
  passwordSetBy?: string | null;
}

export function insertAccount(tx: Tx, account: NewAccount, now: Date): Promise<User> {
  const { username, name, passwordHash: password, isOwner, passwordSetBy } = account;
  const id = newId();
  const times = { createdAt: now, updatedAt: now };
  return tx.user.create({
    data: {
      id,
      username,
      name: name ?? username,
      isOwner,
      passwordSetBy,
      // better-auth insists on an address. Nothing is ever sent to it.
      email: `${id}@users.invalid`,
      ...times,
      accounts: {
        create: { id: newId(), accountId: id, providerId: 'credential', password, ...times },
      },
    },
  });
}

/** Also signs the person out everywhere, but for the session that asked. */
export async function replacePassword(
  tx: Tx,
  userId: string,
  passwordHash: string,
  keptSessionId?: string,
): Promise<void> {
  await tx.account.updateMany({ where: { userId }, data: { password: passwordHash } });
  await tx.session.deleteMany({ where: { userId, id: { not: keptSessionId } } });
}

/**
 * Replaces a password on someone else's say, which shuts out whoever knew the old one and so opens
 * all the person's locations. The setter must manage them all; null is the owner.
 */
export async function setPassword(
  tx: Tx,
  { id, passwordSetBy: formerSetter }: User,
  passwordHash: string,
  passwordSetBy: string | null,
): Promise<void> {
  await replacePassword(tx, id, passwordHash);
  // The former setter could sign in as this person, and may have chosen passwords in their name.
  if (formerSetter !== null && formerSetter !== passwordSetBy) {
    await tx.user.updateMany({
      where: { passwordSetBy: id },
      data: { passwordSetBy: UNKNOWN_SETTER },
    });
  }
  await tx.user.update({ where: { id }, data: { passwordSetBy } });
  await tx.membership.updateMany({ where: { userId: id }, data: { needsPassword: false } });
}

/** Checking a password is slow, and it can be replaced meanwhile. Ask this under the lock. */
export async function isStillCurrent(tx: Tx, { id, password }: Account): Promise<boolean> {
  return (await tx.account.count({ where: { id, password } })) > 0;
}
