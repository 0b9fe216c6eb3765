import { expect } from 'vitest';
import { businessDayOf } from '@/lib/domain/business-day';
import { must } from '../support/api-client';
import { dayOf } from '../support/cash';
import { sum } from './money-rules';

const amountOf = (things) => sum(things.map(({ amount }) => amount));

function isOwedByRider({ status, riderId, payment, type, courierName, steps }) {
  const isCollected =
    status === 'DELIVERED' && payment.method === 'CASH' && type === 'DELIVERY' && !courierName;
  // An order that a shop reported as delivered may never have had a rider.
  const wasCarried = steps.some((step) => step.status === 'PICKED_UP' && !step.isImplied);
  return isCollected && (wasCarried || riderId !== null);
}

/** Where the cash should be, going only by what people did. */
export class Till {
  /** By rider. */
  floats = new Map();
  /** The counts that stand, by id. */
  counts = new Map();
  /** As the end-of-day pages list them, for an operation to pick from. */
  settlementIds = [];
  /** The orders of each settlement that stands, as those pages listed them after the last step. */
  orderIdsIn = new Map();
  /** The business days on which a step was taken. */
  days = new Set();

  floatOf(riderId) {
    return this.floats.get(riderId) ?? 0;
  }
}

function markSettled(evening, orderId) {
  const { status, riderId, amountDue } = evening.orders.get(orderId);
  evening.factsOf({ id: orderId }).settlement = { status, riderId, amountDue };
}

function takeBack(evening, id) {
  const { till } = evening;
  for (const orderId of till.orderIdsIn.get(id) ?? [])
    evening.factsOf({ id: orderId }).settlement = null;
  const count = till.counts.get(id);
  if (count) till.floats.set(count.riderId, till.floatOf(count.riderId) + (count.float ?? 0));
  till.counts.delete(id);
}

function reopen(evening, order) {
  const { till } = evening;
  const [id] = [...till.orderIdsIn].find(([, orderIds]) => orderIds.includes(order.id)) ?? [];
  const count = till.counts.get(id);
  evening.factsOf(order).settlement = null;
  if (!count) return;
  if (count.counted !== count.expected) return takeBack(evening, id);
  count.counted -= order.amountDue;
  count.expected -= order.amountDue;
}

function recordCount(evening, count) {
  const { till } = evening;
  const orders = count.orderIds.map((id) => evening.orders.get(id));
  const isAsSeen =
    orders.every((order) => isOwedByRider(order) && !evening.factsOf(order).settlement) &&
    (count.float === undefined || count.float === till.floatOf(count.riderId));
  expect(count.isAccepted, 'the count was accepted').toBe(isAsSeen);
  if (!isAsSeen) return;
  for (const id of count.orderIds) markSettled(evening, id);
  if (count.float !== undefined) till.floats.set(count.riderId, 0);
  till.counts.set(count.id, count);
}

function follow(evening, { float, count, takenBack, settled }) {
  if (float) evening.till.floats.set(float.riderId, float.amount);
  if (count) recordCount(evening, count);
  if (takenBack) takeBack(evening, takenBack);
  for (const order of (settled?.orderIds ?? []).map((id) => evening.orders.get(id))) {
    if (!isOwedByRider(order)) continue;
    if (settled.isSettled) markSettled(evening, order.id);
    else reopen(evening, order);
  }
}

/** Every day's page, oldest first. They are kept on the evening for the next rule. */
async function readDays(evening) {
  const { till, staff, clock, shop, orders } = evening;
  till.days.add(businessDayOf(clock.now(), shop.location));
  const days = new Set([
    ...till.days,
    ...[...orders.values()].map(({ businessDay }) => businessDay),
  ]);
  evening.dayPages = [];
  for (const day of [...days].sort()) evening.dayPages.push({ day, ...(await dayOf(staff, day)) });
  return evening.dayPages;
}

export async function cashIsAccountedFor(evening, { deed }) {
  const { till } = evening;
  follow(evening, deed);
  const { cash } = await must(evening.staff.get('/cash'));
  const pages = await readDays(evening);
  const settlements = pages.flatMap((page) => page.settlements);
  const standing = settlements.filter(({ takenBack }) => !takenBack);
  till.settlementIds = settlements.map(({ id }) => id);
  till.orderIdsIn = new Map(
    standing.map(({ id, orders }) => [
      id,
      orders.filter((line) => !line.isReopened).map((line) => line.id),
    ]),
  );

  for (const order of evening.orders.values()) {
    const { settlement } = evening.factsOf(order);
    const name = `the cash of #${order.displayNumber}`;
    const { status, riderId, amountDue } = order;
    if (settlement) expect({ status, riderId, amountDue }, name).toEqual(settlement);
    const holders = cash.filter(({ orderIds }) => orderIds.includes(order.id));
    expect(
      holders.map((held) => held.riderId),
      name,
    ).toEqual(isOwedByRider(order) && !settlement ? [riderId] : []);
    const within = [...till.orderIdsIn.values()].filter((ids) => ids.includes(order.id));
    expect(within, name).toHaveLength(settlement ? 1 : 0);
  }
  for (const { amount, orderIds } of cash) {
    expect(amount).toBe(sum(orderIds.map((id) => evening.orders.get(id).amountDue)));
  }

  const { holdings } = pages.at(-1);
  const floats = holdings
    .filter(({ float }) => float)
    .map(({ riderId, float }) => [riderId, float]);
  expect(new Map(floats)).toEqual(new Map([...till.floats].filter(([, float]) => float)));
  const counts = [...till.counts.values()];
  expect([
    sum(pages.map(({ settled }) => settled.counted)),
    sum(pages.map(({ settled }) => settled.difference)),
  ]).toEqual([
    sum(counts.map(({ counted }) => counted)),
    sum(counts.map(({ counted, expected }) => counted - expected)),
  ]);

  const collected = pages.flatMap(({ sales }) =>
    sales.payments.filter(({ paidBy }) => paidBy === 'riderCash'),
  );
  expect(sum([...standing, ...holdings].map(({ expected }) => expected))).toBe(
    amountOf(collected) + amountOf(pages.flatMap((page) => page.floats)),
  );
}

export async function daysAgreeWithReports({ dayPages, orders, staff }) {
  const range = `from=${dayPages[0].day}&to=${dayPages.at(-1).day}`;
  const report = await must(staff.get(`/reports/summary?${range}`));
  for (const { day, sales } of dayPages) {
    const cancelled = sales.cancellations.length;
    expect(report.days).toContainEqual({
      day,
      orders: sales.orders + cancelled,
      cancelled,
      revenue: sales.revenue,
    });
    const sold = [...orders.values()].filter(
      ({ businessDay, status }) => businessDay === day && status !== 'CANCELLED',
    );
    expect([
      amountOf(sales.payments),
      amountOf(sales.tipsByRider),
      amountOf(sales.channels),
    ]).toEqual([
      sum(sold.map(({ total }) => total)),
      sum(sold.map(({ tip }) => tip)),
      sales.revenue,
    ]);
  }
}
