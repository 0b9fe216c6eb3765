import { expect } from 'vitest';
import { must } from '../support/api-client';

export const sum = (amounts) => amounts.reduce((total, amount) => total + amount, 0);

function valueOf({ items, charges, tip }) {
  const lines = items.map(
    ({ quantity, unitPrice, modifiers }) =>
      quantity * (unitPrice + sum(modifiers.map((modifier) => modifier.unitPrice))),
  );
  return Math.max(0, sum(lines) + sum(charges.map(({ amount }) => amount))) + tip;
}

export async function ratesFollowEdits(evening) {
  for (const order of evening.orders.values()) {
    const dishes = valueOf({ ...order, charges: [], tip: 0 });
    for (const { kind, percent, amount } of order.charges) {
      if (kind === 'discount') expect(0 - amount).toBe(Math.round((dishes * percent) / 100));
    }
  }
}

export async function totalFollowsEdits(evening, { pairs, deed }) {
  for (const [was, is] of pairs) {
    expect(is.total, `#${is.displayNumber}`).toBe(
      Math.max(0, was.total + valueOf(is) - valueOf(was)),
    );
    // The shop never sells pie, so it was added here, and only staff can take it off.
    const pies = ({ items }) => items.filter(({ name }) => name === 'Pie').length;
    if (deed.sold) expect(pies(is), `pies in #${is.displayNumber}`).toBe(pies(was));
  }
}

export async function onlyPaymentPays(evening, { pairs, deed }) {
  const paidFor = ({ total, amountDue }) => total - amountDue;
  for (const [was, is] of pairs) {
    const name = `what is paid of #${is.displayNumber}`;
    if (deed.sold?.orderId === is.id) {
      const isUnpaid = !deed.sold.isPaid || deed.sold.status === 'failed';
      // Staff may have taken the money themselves.
      if (isUnpaid && paidFor(was) === 0) expect(paidFor(is), name).toBe(0);
    } else if (
      was.payment.method === is.payment.method &&
      is.total >= was.total &&
      (was.amountPaid ?? 0) <= was.total
    ) {
      expect(paidFor(is), name).toBe(paidFor(was));
    }
  }
}

export async function cashIsAccountedFor(evening, { deed }) {
  const { cash } = await must(evening.staff.get('/cash'));
  for (const order of evening.orders.values()) {
    const facts = evening.factsOf(order);
    const name = `the cash of #${order.displayNumber}`;
    const { status, riderId, amountDue, payment, type, courierName } = order;
    const isCollected =
      status === 'DELIVERED' && payment.method === 'CASH' && type === 'DELIVERY' && !courierName;
    // An order that a shop reported as delivered may never have had a rider.
    const wasCarried = order.steps.some((step) => step.status === 'PICKED_UP' && !step.isImplied);
    const isOwed = isCollected && (wasCarried || riderId !== null);

    if (deed.settled?.orderIds.includes(order.id) && isOwed) {
      facts.settlement = deed.settled.isSettled ? { status, riderId, amountDue } : null;
    }
    if (facts.settlement) expect({ status, riderId, amountDue }, name).toEqual(facts.settlement);
    const holders = cash.filter(({ orderIds }) => orderIds.includes(order.id));
    expect(
      holders.map((held) => held.riderId),
      name,
    ).toEqual(isOwed && !facts.settlement ? [riderId] : []);
  }
  for (const { amount, orderIds } of cash) {
    expect(amount).toBe(sum(orderIds.map((id) => evening.orders.get(id).amountDue)));
  }
}
