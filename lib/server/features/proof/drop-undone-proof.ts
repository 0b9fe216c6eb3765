import type { OrderReaction } from '../orders/publish-order';
import { withdrawMissingNotice } from './missing-proof';

/** A delivery that is undone takes its proof and its photo with it, whoever undid it. */
export const dropUndoneProof: OrderReaction = async (change, { before, order }) => {
  if (before?.status !== 'DELIVERED' || order.status === 'DELIVERED') return;
  const { count } = await change.tx.proof.deleteMany({ where: { orderId: order.id } });
  if (count > 0) await withdrawMissingNotice(change, before);
};
