import { expect } from 'vitest';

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
