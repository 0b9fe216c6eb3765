import type { CashHeld, CashOrder, Holding } from '@/lib/api/cash';
import { sumOf } from '@/lib/domain/takings';
import type { Scope } from '../../platform/context';
import type { Order, Prisma, Tx } from '../../platform/db/client';
import { MONEY_COLUMNS, moneyOf } from '../orders/order-view';
import { floatIn, openFloatChanges } from './floats';

export const CASH_COLUMNS = {
  ...MONEY_COLUMNS,
  id: true,
  displayNumber: true,
  businessDay: true,
  finishedAt: true,
  tip: true,
  riderId: true,
  riderName: true,
  currency: true,
} as const;
type CashRow = Pick<Order, keyof typeof CASH_COLUMNS>;

export type Holder = Pick<Holding, 'riderId' | 'riderName' | 'currency'>;

export const COLLECTED = {
  paymentMethod: 'CASH',
  status: 'DELIVERED',
} satisfies Prisma.OrderWhereInput;

export function isHeld({ status, paymentMethod, riderId, cashSettledAt }: Order): boolean {
  const isCollected = status === COLLECTED.status && paymentMethod === COLLECTED.paymentMethod;
  return isCollected && riderId !== null && cashSettledAt === null;
}

export function toCashOrder(row: CashRow): CashOrder {
  return {
    id: row.id,
    displayNumber: row.displayNumber,
    businessDay: row.businessDay,
    deliveredAt: new Date(Number(row.finishedAt)).toISOString(),
    amount: moneyOf(row).amountDue,
    tip: Number(row.tip),
  };
}

export function cashIn(rows: CashRow[]): number {
  return sumOf(rows, (row) => moneyOf(row).amountDue);
}

/** Cash is always reckoned for one rider in one currency. */
export function byHolder<Row extends Pick<Order, keyof Holder>>(rows: Row[]): [Holder, Row[]][] {
  const groups = new Map<string, [Holder, Row[]]>();
  for (const row of rows) {
    const { currency } = row;
    const holder = { riderId: row.riderId ?? '', riderName: row.riderName ?? '', currency };
    const group = groups.get(holder.riderId + currency) ?? [holder, []];
    groups.set(holder.riderId + currency, group);
    group[1].push(row);
  }
  return [...groups.values()];
}

/** By id. Removed riders are among them, since they can still owe cash. */
export async function riderNamesAt(db: Tx, locationId: string): Promise<Map<string, string>> {
  const riders = await db.rider.findMany({
    where: { locationId },
    select: { id: true, name: true },
  });
  return new Map(riders.map(({ id, name }) => [id, name]));
}

function heldOrders(db: Tx, riderIds: string[]): Promise<CashRow[]> {
  return db.order.findMany({
    where: { riderId: { in: riderIds }, cashSettledAt: null, ...COLLECTED },
    select: CASH_COLUMNS,
    orderBy: [{ finishedAt: 'asc' }, { id: 'asc' }],
  });
}

/** What these riders, by default all of the location's, have collected and not handed in. */
export async function cashHeldBy(
  { app, location }: Scope,
  riderIds?: string[],
): Promise<CashHeld[]> {
  const ids = riderIds ?? [...(await riderNamesAt(app.db, location.id)).keys()];
  return byHolder(await heldOrders(app.db, ids)).map(([holder, rows]) => ({
    ...holder,
    amount: cashIn(rows),
    orderIds: rows.map(({ id }) => id),
  }));
}

/** All that riders hold now, floats included. `lastDay` leaves out what came to them after it. */
export async function holdingsAt({ app, location }: Scope, lastDay?: string): Promise<Holding[]> {
  const names = await riderNamesAt(app.db, location.id);
  const held = [
    ...(await openFloatChanges(app.db, location.id)),
    ...(await heldOrders(app.db, [...names.keys()])),
  ];
  const isByThen = (row: { businessDay: string }): boolean =>
    !lastDay || row.businessDay <= lastDay;
  return byHolder(held)
    .map(([holder, rows]) => {
      const changes = rows.filter((row) => 'balance' in row);
      // A float that has been lowered since is no longer all out.
      const float = Math.min(floatIn(changes), floatIn(changes.filter(isByThen)));
      const orders = rows.filter((row) => 'total' in row).filter(isByThen);
      return {
        ...holder,
        riderName: names.get(holder.riderId) ?? holder.riderName,
        float,
        orders: orders.map(toCashOrder),
        expected: float + cashIn(orders),
      };
    })
    .filter(({ float, orders }) => float !== 0 || orders.length > 0)
    .sort((a, b) => a.riderName.localeCompare(b.riderName) || a.currency.localeCompare(b.currency));
}
