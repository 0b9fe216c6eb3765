import { setImmediate as nextTurn } from 'node:timers/promises';
import type { CurrencyDay, DayQuery, EndOfDay } from '@/lib/api/end-of-day';
import { businessDayOf } from '@/lib/domain/business-day';
import type { Scope } from '../../platform/context';
import type { Order } from '../../platform/db/client';
import { MONEY_COLUMNS, moneyOf, toOrderDto } from '../orders/order-view';
import { endOf, settlementsOn, totalsOf } from './day-settlements';
import { toFloatChangeDto } from './floats';
import { holdingsAt } from './held-cash';
import { SalesTally } from './sales-tally';
import type { DoorMoney } from '@/lib/domain/doorstep';
import { moneyBeforeDoor } from '../orders/door-money';

const BATCH_SIZE = 200;

type Place = Pick<Order, 'placedAt' | 'id'>;

/** Sorted here, since asking the database to would tempt it to walk all of a location's orders. */
function inTurn<Row extends Place>(rows: Row[]): Row[] {
  return rows.sort((a, b) => +a.placedAt - +b.placedAt || a.id.localeCompare(b.id));
}

/** In small pieces, so that moves get their turn in between. */
async function* ordersOn({ app, location }: Scope, day: string): AsyncGenerator<Order> {
  const places = await app.db.order.findMany({
    where: { locationId: location.id, businessDay: day },
    select: { id: true, placedAt: true },
  });
  const ids = inTurn(places).map(({ id }) => id);
  for (let start = 0; start < ids.length; start += BATCH_SIZE) {
    await nextTurn();
    const batch = ids.slice(start, start + BATCH_SIZE);
    yield* inTurn(await app.db.order.findMany({ where: { id: { in: batch } } }));
  }
}

/** A tip at the door cuts `amountPaid` to the old total, so an overpayment shows only before it. */
async function moneyBeforeTip({ app }: Scope, row: Order): Promise<DoorMoney | null> {
  if (!row.tip || !row.amountPaid) return null;
  const entry = await app.db.historyEntry.findFirst({
    where: { orderId: row.id, type: 'doorstep', undone: false },
  });
  return entry && moneyBeforeDoor(entry);
}

async function salesOn(scope: Scope, day: string): Promise<Map<string, SalesTally>> {
  const tallies = new Map<string, SalesTally>();
  const end = endOf(day, scope.location);
  for await (const row of ordersOn(scope, day)) {
    const tally = tallies.get(row.currency) ?? new SalesTally();
    tallies.set(row.currency, tally);
    const isHandedInLater = row.cashSettledAt !== null && row.cashSettledAt >= end;
    tally.add(toOrderDto(row), { isHandedInLater, beforeTip: await moneyBeforeTip(scope, row) });
  }
  return tallies;
}

async function openOrdersUpTo(
  { app, location }: Scope,
  day: string,
): Promise<CurrencyDay['openOrders']> {
  const rows = await app.db.order.findMany({
    where: { locationId: location.id, finishedAt: null },
    select: {
      ...MONEY_COLUMNS,
      ...{ id: true, displayNumber: true, businessDay: true, placedAt: true },
      ...{ status: true, currency: true },
    },
  });
  return inTurn(rows.filter(({ businessDay }) => businessDay <= day)).map((row) => {
    const { id, displayNumber, businessDay, status, currency } = row;
    const { total: amount, amountDue } = moneyOf(row);
    return { id, displayNumber, businessDay, status, currency, amount, amountDue };
  });
}

export async function getEndOfDay(scope: Scope, query: DayQuery): Promise<EndOfDay> {
  const { app, location } = scope;
  const now = app.now();
  const day = query.day ?? businessDayOf(now, location);
  const tallies = await salesOn(scope, day);
  const settlements = await settlementsOn(scope, day);
  const openOrders = await openOrdersUpTo(scope, day);
  const holdings = await holdingsAt(scope, day);
  const floats = await app.db.floatChange.findMany({
    where: { locationId: location.id, businessDay: day },
    orderBy: [{ at: 'asc' }, { id: 'asc' }],
  });

  const listed = [...settlements, ...openOrders, ...holdings, ...floats];
  const others = [...tallies.keys(), ...listed.map(({ currency }) => currency)].sort();
  const currencies = [...new Set([location.currency, ...others])].map((currency) => {
    const isIn = (thing: { currency: string }): boolean => thing.currency === currency;
    return {
      currency,
      sales: (tallies.get(currency) ?? new SalesTally()).result(),
      floats: floats.filter(isIn).map(toFloatChangeDto),
      settlements: settlements.filter(isIn),
      settled: totalsOf(settlements.filter(isIn)),
      openOrders: openOrders.filter(isIn),
      holdings: holdings.filter(isIn),
    };
  });
  return { day, asOf: now.toISOString(), currencies };
}
