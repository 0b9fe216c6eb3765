import type { SettlementDto } from '@/lib/api/cash';
import { businessDayOf } from '@/lib/domain/business-day';
import { sumOf } from '@/lib/domain/takings';
import type { Change } from '../../platform/context';
import type { FloatChange, Order, Settlement } from '../../platform/db/client';
import { newSortableId } from '../../platform/ids';
import { saveOrder } from '../orders/change-order';
import { floatIn } from './floats';
import { toCashOrder, type Holder } from './held-cash';

type Line = SettlementDto['orders'][number];

export const linesOf = ({ orders }: Settlement): Line[] => orders as Line[];

export function toLines(rows: Parameters<typeof toCashOrder>[0][]): Line[] {
  return rows
    .map((row) => ({ ...toCashOrder(row), isReopened: false }))
    .sort((a, b) => a.deliveredAt.localeCompare(b.deliveredAt) || a.id.localeCompare(b.id));
}

/** A reopened order takes its cash out of what was expected and what was counted alike. */
export function toSettlementDto(row: Settlement): SettlementDto {
  const { id, actor, riderId, riderName, currency, note, takenBackAt } = row;
  const [orders, float] = [linesOf(row), Number(row.float)];
  const expected = float + sumOf(orders, ({ amount, isReopened }) => (isReopened ? 0 : amount));
  const difference = row.difference === null ? null : Number(row.difference);
  return {
    id,
    at: row.at.toISOString(),
    actor,
    riderId,
    riderName,
    currency,
    orders,
    float,
    expected,
    counted: difference === null ? null : expected + difference,
    difference,
    note,
    takenBack: takenBackAt && { at: takenBackAt.toISOString(), actor: row.takenBackBy ?? '' },
  };
}

interface Handed {
  orders: Order[];
  floatChanges?: FloatChange[];
  /** Left out if nobody counted. */
  difference?: number;
  note?: string | null;
}

/** Moves cash from a rider into a new settlement, and gives its id. */
export async function insertSettlement(
  change: Change,
  holder: Holder,
  { orders, floatChanges = [], difference, note }: Handed,
): Promise<string> {
  const { tx, location, actor, now } = change;
  const settlementId = newSortableId();
  await tx.settlement.create({
    data: {
      ...holder,
      id: settlementId,
      locationId: location.id,
      businessDay: businessDayOf(now, location),
      at: now,
      actor: actor.name,
      orders: toLines(orders),
      float: floatIn(floatChanges),
      difference,
      note,
    },
  });
  await tx.floatChange.updateMany({
    where: { id: { in: floatChanges.map(({ id }) => id) } },
    data: { settlementId },
  });
  for (const row of orders) {
    const entry = { type: 'settled', riderName: row.riderName } as const;
    await saveOrder(change, row, { cashSettledAt: now, settlementId }, entry);
  }
  return settlementId;
}
