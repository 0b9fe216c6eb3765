import type { Tx, User } from '../db/client';
import { newId } from '../ids';

interface NewAccount {
  username: string;
  name?: string | null;
  /** Hashed beforehand, because hashing is slow and a transaction holds a lock. */
  passwordHash: string;
  isOwner: boolean;
}

export function insertAccount(tx: Tx, account: NewAccount, now: Date): Promise<User> {
  const { username, name, passwordHash: password, isOwner } = account;
  const id = newId();
  const times = { createdAt: now, updatedAt: now };
  return tx.user.create({
    data: {
      id,
      username,
      name: name ?? username,
      isOwner,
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
