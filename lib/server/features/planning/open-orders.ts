import { statusSince, type Step } from '@/lib/domain/moves';
import type { OrderStatus } from '@/lib/domain/order-status';
import { HOUR_MS, MINUTE_MS } from '@/lib/domain/time';
import type { Reading } from '../../platform/context';
import type { Prisma } from '../../platform/db/client';

/** No kitchen gets further than this within the hours that a plan can see. */
const MAX_PLANNED = 200;
/** How long before it reaches the cooks a scheduled order starts to count. */
const LOOKAHEAD_MS = 30 * MINUTE_MS;

const FORGOTTEN_MS = 3 * HOUR_MS;

const COLUMNS = {
  id: true,
  type: true,
  status: true,
  steps: true,
  priority: true,
  promisedAt: true,
  prepMinutes: true,
  travelMinutes: true,
  releaseAt: true,
  releasedAt: true,
  addressLat: true,
  addressLng: true,
  courierName: true,
  riderId: true,
  stopNumber: true,
  deliveryProblem: true,
  redelivery: true,
  isLeftToStaff: true,
  isPostponed: true,
} as const;

export type OpenOrder = Prisma.OrderGetPayload<{ select: typeof COLUMNS }>;

/** When an order came into a status, or null if it has not. */
export function reachedMs({ steps }: Pick<OpenOrder, 'steps'>, status: OrderStatus): number | null {
  const step = (steps as unknown as Step[]).find((each) => each.status === status);
  return step ? Date.parse(step.at) : null;
}

/** Hours overdue and untouched, it was most likely dealt with and never tapped. It must hold up nothing. */
export function isForgotten(
  { promisedAt, steps }: Pick<OpenOrder, 'promisedAt' | 'steps'>,
  now: Date,
): boolean {
  const touchedMs = statusSince({ steps: steps as unknown as Step[] });
  return +now - Math.max(+promisedAt, touchedMs) > FORGOTTEN_MS;
}

/** Those promised soonest, and any other that a rider has. */
export async function readOpenOrders({ tx, location, now }: Reading): Promise<OpenOrder[]> {
  const where = {
    locationId: location.id,
    finishedAt: null,
    OR: [{ releaseAt: null }, { releaseAt: { lt: new Date(+now + LOOKAHEAD_MS) } }],
  };
  const read = (more: Prisma.OrderWhereInput): Promise<OpenOrder[]> =>
    tx.order.findMany({
      where: { ...where, ...more },
      select: COLUMNS,
      orderBy: [{ promisedAt: 'asc' }, { id: 'asc' }],
      take: MAX_PLANNED,
    });
  // What a partner's courier has picked up takes none of our cooks or riders.
  const soonest = await read({ NOT: { status: 'PICKED_UP', riderId: null } });
  if (soonest.length < MAX_PLANNED) return soonest;
  const ids = new Set(soonest.map(({ id }) => id));
  return [...soonest, ...(await read({ riderId: { not: null } })).filter(({ id }) => !ids.has(id))];
}
