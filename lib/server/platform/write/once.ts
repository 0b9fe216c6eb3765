import type { App, Retry } from '../context';
import type { Tx } from '../db/client';
import { refuse, type Outcome } from '../refusal';
import { seal, unseal } from '../secrets';

export interface OnceOptions {
  /** The reply holds a credential, so it is stored encrypted. */
  isSecret?: boolean;
}

interface Attempt extends OnceOptions {
  app: App;
  tx: Tx;
  locationId: string | null;
  retry: Retry | undefined;
}

export async function wasAnswered({ db }: App, retry: Retry | undefined): Promise<boolean> {
  return !!retry && (await db.idempotencyRecord.count({ where: { id: retry.id } })) > 0;
}

/**
 * Does the work, or repeats the outcome that it had. The record commits with the work and is read
 * under the same lock, so two copies of a request can never both run.
 */
export async function once<T>(attempt: Attempt, work: () => Outcome<T>): Outcome<T> {
  const { app, tx, locationId, retry, isSecret } = attempt;
  if (!retry) return work();

  const earlier = await tx.idempotencyRecord.findUnique({ where: { id: retry.id } });
  if (earlier && earlier.fingerprint !== retry.fingerprint) {
    return refuse(
      'idempotency_key_reused',
      'This Idempotency-Key was used for a different request. Use a new key only if this is not a repeat of that one.',
    );
  }
  if (earlier) return JSON.parse(isSecret ? unseal(app.secret, earlier.outcome) : earlier.outcome);

  const outcome = await work();
  const json = JSON.stringify(outcome);
  await tx.idempotencyRecord.create({
    select: { id: true },
    data: {
      ...retry,
      locationId,
      outcome: isSecret ? seal(app.secret, json) : json,
      at: app.now(),
    },
  });
  return outcome;
}
