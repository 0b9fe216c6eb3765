import { expect } from 'vitest';
import { storeDailyTotals } from '@/lib/server/features/reports/store-totals';
import { must } from '../support/api-client';
import { plainReport } from '../support/plain-report';
import { wholeDatabase } from '../support/whole-database';
import { sum } from './money-rules';
import { isOpen } from './order-operations';

const without = (order, ...fields) =>
  Object.fromEntries(Object.entries(order).filter(([field]) => !fields.includes(field)));

export async function undoRestores(evening, { deed: { undo }, before }) {
  if (!undo) return;
  const { id, reply, isOutdated, restores } = undo;
  const order = evening.orders.get(id);
  if (isOutdated) {
    expect([reply.status, reply.body.code], 'an outdated undo').toEqual([409, 'stale']);
    return expect(order).toEqual(before.get(id));
  }
  if (!evening.factsOf(order).settlement) expect(reply.status).toBe(200);
  const rider = evening.formerRiders.find((former) => former.id === order.riderId);
  if (isOpen(order) && rider) {
    // Only an order that is still on the road stays with a rider whose shift has ended.
    expect([rider.hasLeft, order.status]).toEqual(['for tonight', 'PICKED_UP']);
  }
  if (!restores) return;
  // A ticket that was called off and is confirmed again is news each time.
  const isNewsAgain = restores.status === 'RECEIVED' && restores.ticketChanges?.length > 0;
  const free = ['version', 'seq', ...(isNewsAgain ? ['ticketChanges'] : [])];
  expect(without(order, ...free)).toEqual(without(restores, ...free));
}

export async function problemsStay(evening, { deed, pairs }) {
  for (const [was, is] of pairs) {
    const facts = evening.factsOf(is);
    if (deed.problem === is.id) facts.hasProblem = true;
    if (deed.decided?.id === is.id) facts.hasProblem = false;
    if (deed.sold && (was.deliveryProblem || was.redelivery))
      expect(is.status).not.toBe('DELIVERED');
    // Bringing it back decides it. So does finishing it, unless that is undone.
    if (was.status === 'PICKED_UP' && is.status === 'READY') facts.hasProblem = false;
    const isMarked = !!is.deliveryProblem || is.alert === 'UNDELIVERED';
    expect(isMarked, `#${is.displayNumber}`).toBe(facts.hasProblem && is.status === 'PICKED_UP');
  }
}

export async function sendersAreApart(evening, { deed: { sent, sold }, before }) {
  const orders = [...evening.orders.values()];
  const numbers = orders.filter(isOpen).map(({ displayNumber }) => displayNumber);
  expect(numbers).toEqual([...new Set(numbers)]);

  if (sent) {
    const { sender, body, reply } = sent;
    const { sender: author, person } = evening.factsOf(reply.body);
    if (author !== sender) {
      // Only the same dishes for the same person may be taken for a repeat, and then nothing is shown.
      // An erased order has no person to compare, so staff must be told instead.
      const { notices } = await must(evening.staff.get('/notices'));
      const isTold = notices.some(
        ({ kind, orderNumber }) => kind === 'id_reused' && orderNumber === reply.body.displayNumber,
      );
      if (evening.orders.get(reply.body.id).customer.name === null) expect(isTold).toBe(true);
      else expect(body.customer.name).toBe(person?.name);
      expect(String(reply.bytes)).not.toMatch(/secret|Marti/);
    }
  }
  if (sold && !sold.orderId) {
    const arrived = orders.filter(({ id }) => !before.has(id));
    expect(arrived.map(({ address }) => address.text)).toEqual([`2 ${sold.secret} Road`]);
    sold.orderId = arrived[0].id;
    Object.assign(evening.factsOf(arrived[0]), { person: sold.person, secrets: [sold.secret] });
  }
}

export async function repeatsChangeNothing(evening, { deed, before }) {
  if (deed.isRepeat) expect(evening.orders).toEqual(before);
}

export async function erasureStaysDone(evening, { deed, pairs }) {
  for (const [was, is] of deed.erased ? pairs : []) {
    const facts = evening.factsOf(is);
    if (facts.person === deed.erased && !isOpen(is) && was.customer.phone) {
      facts.erasedSecrets.push(...facts.secrets.splice(0));
    } else {
      expect(is, `#${is.displayNumber}`).toEqual(was);
    }
  }
  const erased = [...evening.facts.values()].flatMap(({ erasedSecrets }) => erasedSecrets);
  if (erased.length === 0) return;
  // Reading every table is slow, and only these steps bring details in again.
  const isRisky = deed.erased || deed.sold || deed.sent || deed.isRepeat;
  const text = isRisky
    ? await wholeDatabase(evening.app)
    : JSON.stringify([...evening.orders.values()]);
  expect(erased.filter((secret) => text.includes(secret))).toEqual([]);
}

export async function screensAndReportsAgree(evening) {
  const { screen, staff, board } = evening;
  const stream = await staff.follow(`/events?after=${screen.seq}&follow=false`);
  await expect.poll(() => stream.hasEnded, { interval: 1 }).toBe(true);
  for (const { type, id, data } of stream.events) screen.apply({ type, seq: id, data });
  expect(screen.seq).toBe(board.seq);
  expect(board.orders.map(({ id }) => screen.orders.get(id))).toEqual(board.orders);
  expect([...screen.orders.values()].filter(isOpen)).toHaveLength(
    board.orders.filter(isOpen).length,
  );

  const orders = [...evening.orders.values()];
  const sold = orders.filter(({ status }) => status !== 'CANCELLED');
  const days = ['2026-03-27', ...orders.map(({ businessDay }) => businessDay)].sort();
  const [{ app, shop }, from, to] = [evening, days[0], days.at(-1)];
  const report = await must(staff.get(`/reports/summary?from=${from}&to=${to}`));
  expect(report).toMatchObject({
    orders: orders.length,
    cancelled: orders.length - sold.length,
    revenue: sum(sold.map(({ total, tip }) => Math.max(0, total - tip))),
  });
  expect(report).toMatchObject(await plainReport(app, shop.location.id, from, to));
  // As if the day were over, so that the next step meets stored totals and must clear them.
  await storeDailyTotals({ ...app, now: () => new Date('2099-01-01') });
}
