import type { DoorstepRecord, PhotoState, ProofDto } from '@/lib/api/proof';
import type { RiderProof } from '@/lib/api/rider-page';
import { amountDueOf } from '@/lib/domain/payment';
import type { App, Scope } from '../../platform/context';
import type { Order, Prisma, Proof } from '../../platform/db/client';
import { notFound, type Outcome } from '../../platform/refusal';
import { moneyBeforeDoor } from '../orders/door-money';

function toProofDto(proof: Proof | null): ProofDto {
  return {
    isLeftAtDoor: proof?.isLeftAtDoor ?? false,
    photoState: (proof?.photoState ?? 'none') as PhotoState,
  };
}

export async function getProof({ app, location }: Scope, id: string): Outcome<ProofDto> {
  const order = await app.db.order.findUnique({
    where: { id, locationId: location.id },
    select: { proof: true },
  });
  return order ? toProofDto(order.proof) : notFound('order');
}

export async function proofOf({ db }: App, { id, status }: Order): Promise<ProofDto> {
  const isPossible = status === 'DELIVERED';
  return toProofDto(isPossible ? await db.proof.findUnique({ where: { orderId: id } }) : null);
}

/** For the rider's own page. */
export async function riderProofsOf({ db }: App, orderIds: string[]): Promise<RiderProof[]> {
  if (orderIds.length === 0) return [];
  const orderId = { in: orderIds };
  const proofs = await db.proof.findMany({ where: { orderId } });
  if (proofs.length === 0) return [];
  const entries = await db.historyEntry.findMany({
    where: { orderId, type: 'doorstep', undone: false },
  });
  return proofs.flatMap((proof) => {
    const entry = entries.find((candidate) => candidate.orderId === proof.orderId);
    // The delivery was undone between the two reads.
    if (!entry) return [];
    const money = moneyBeforeDoor(entry);
    return {
      ...toProofDto(proof),
      orderId: proof.orderId,
      tip: (entry.doorstep as DoorstepRecord).tip,
      before: { total: money.total, amountDue: amountDueOf(money), payment: money.payment },
    };
  });
}

/** `order` names the order, and whatever else must hold for the caller to see it. */
export async function servePhoto(
  { app, location }: Scope,
  order: Prisma.OrderWhereInput & { id: string },
): Outcome<Response> {
  const photo = await app.db.proofPhoto.findUnique({
    where: { orderId: order.id, proof: { order: { ...order, locationId: location.id } } },
  });
  if (!photo) return notFound('photo');
  return new Response(photo.jpeg, {
    headers: {
      'Content-Type': 'image/jpeg',
      'X-Content-Type-Options': 'nosniff',
      // A copy in a browser's cache would outlast erasure and signing out.
      'Cache-Control': 'private, no-store',
    },
  });
}
