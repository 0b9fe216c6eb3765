import { expect } from 'vitest';
import { must } from '../support/api-client';
import { mockPrinter } from '../support/mock-printer';
import { edit, undo } from '../support/order-changes';
import { drainQueue } from '../support/queue';
import { test } from '../support/server-test';
import { linesOf, MENU } from '../support/shop';

async function addPrinter(shop, fields) {
  const printer = await mockPrinter();
  const { id } = await must(
    shop.post('/printers', { name: 'Pass', isAuto: true, ...printer.address, ...fields }),
  );
  return Object.assign(printer, { id });
}

test('a confirmed order prints once, with its accents, whatever is undone', async ({
  shop,
  app,
}) => {
  const printer = await addPrinter(shop, { paperMm: 58 });
  const name = 'Crêpe de jamón ibérico con champiñones y queso';
  const order = await shop.order('CONFIRMED', {
    items: [{ name, quantity: 1200, modifiers: [{ name: 'veggie' }] }],
    allergyNote: 'Nuts',
  });
  await shop.advance(
    await must(shop.post(`/orders/${order.id}/undo`, { from: 'CONFIRMED' })),
    'PREPARING',
  );
  await drainQueue(app);

  await expect.poll(() => printer.jobs.length).toBe(1);
  const text = printer.jobs[0].toString('latin1');
  expect(text.startsWith('\x1b@')).toBe(true);
  // In code page 437: ê is 88, ó A2, é 82 and ñ A4.
  expect(text).toMatch(
    /1200x Cr\x88pe de jam\xa2n ib\x82rico con\s+champi\xa4ones y queso\s+- each: veggie/,
  );
  expect(text).toContain('Allergy: Nuts');
  expect(text).toContain('\x1dV');
  expect(await app.db.job.count({ where: { targetId: printer.id } })).toBe(1);
});

test('a ticket says what is due, and what is unclear', async ({ shop, app }) => {
  const printer = await addPrinter(shop);
  await shop.order('CONFIRMED', {
    currency: 'USD',
    amountPaid: 200,
    paymentLabel: 'At the door',
    unusedDate: 'For: Friday',
  });
  await drainQueue(app);
  await expect.poll(() => printer.jobs.length).toBe(1);
  expect(String(printer.jobs[0])).toMatch(
    /Check when it is wanted - For: Friday.*Check payment: \$3.00 - At the door/s,
  );
});

test('a note cannot open the cash drawer', async ({ shop, app }) => {
  const printer = await addPrinter(shop);
  const kick = 'x\x1bp\x01\x19\x10\x14';
  await shop.order('CONFIRMED', {
    notes: kick,
    displayNumber: kick,
    customer: { name: kick },
    items: [{ name: kick, quantity: 1, notes: kick }],
  });
  await drainQueue(app);
  await expect.poll(() => printer.jobs.length).toBe(1);
  expect([printer.jobs[0].includes('\x1bp'), printer.jobs[0].includes('\x10\x14')]).toEqual([
    false,
    false,
  ]);
});

test('an arrow in a note is not sent as the ESC that shares its byte', async ({ shop, app }) => {
  const printer = await addPrinter(shop, { codePage: 'epson' });
  await shop.order('CONFIRMED', { notes: 'Side door ←p00' });
  expect(await nextPrint(app, printer)).not.toContain('\x1bp00');
});

test('a station’s printer gets its own and the unknown lines, or nothing', async ({
  shop,
  app,
}) => {
  await shop.menu(...MENU);
  const grill = await addPrinter(shop, { station: 'Grill' });
  await shop.order('CONFIRMED', linesOf('Fries'));
  await shop.order('CONFIRMED', linesOf('Burger', 'Fries', 'Mystery'));
  await drainQueue(app);
  await expect
    .poll(() => grill.jobs.map((job) => String(job).match(/Burger|Fries|Mystery/g)))
    .toEqual([['Burger', 'Mystery']]);
});

test('a print that keeps failing is shown, and can be tried again', async ({
  shop,
  app,
  clock,
}) => {
  const printer = await addPrinter(shop, { isAuto: false });
  printer.switchOff();
  await must(shop.post(`/orders/${(await shop.order()).id}/print`, { printerId: printer.id }));
  for (let attempt = 0; attempt < 3; attempt++) {
    await drainQueue(app);
    clock.advance(70_000);
  }
  const { notices } = await must(shop.get('/notices'));
  expect(notices).toMatchObject([{ kind: 'print_failed', subject: 'Pass', orderNumber: '1' }]);
  await printer.switchOn();
  await must(shop.post(`/notices/${notices[0].id}/retry`));
  await drainQueue(app);
  await expect.poll(() => printer.jobs.length).toBe(1);
  expect((await must(shop.get('/notices'))).notices).toEqual([]);
});

/** Runs the queue, and gives the text of the next thing that a printer prints. */
async function nextPrint(app, printer) {
  const count = printer.jobs.length;
  await drainQueue(app);
  await expect.poll(() => printer.jobs.length).toBe(count + 1);
  return printer.jobs.at(-1).toString('latin1');
}

test('a printer that printed an order prints each change, and its cancellation', async ({
  shop,
  app,
}) => {
  const printer = await addPrinter(shop);
  const order = await shop.order('PREPARING', linesOf('Burger', 'Fries'));
  expect(await nextPrint(app, printer)).not.toMatch(/COPY|CHANGED/);

  const changed = await edit(shop, order, { ...linesOf('Burger', 'Flan'), allergyNote: 'Nuts' });
  expect(await nextPrint(app, printer)).toMatch(
    /CHANGED.*Changed allergy note.*Allergy: Nuts.*Burger.*\[New] Flan.*\[Removed] Fries/s,
  );
  const cancelled = await shop.advance(changed, 'CANCELLED');
  expect(await nextPrint(app, printer)).toContain('CANCELLED');
  await must(undo(shop, cancelled));
  expect(await nextPrint(app, printer)).toContain('COOK NOW');
});

test('a station’s printer prints an allergy, its first dish, and no other station’s', async ({
  shop,
  app,
}) => {
  await shop.menu(...MENU);
  const grill = await addPrinter(shop, { station: 'Grill' });
  const fryer = await addPrinter(shop, { station: 'Fryer' });
  const order = await shop.order('PREPARING', linesOf('Burger'));
  await nextPrint(app, grill);
  const added = await edit(shop, await shop.advance(order, 'READY'), linesOf('Burger', 'Fries'));
  expect(await nextPrint(app, fryer)).toContain('Fries');
  await edit(shop, added, { allergyNote: 'Nuts' });
  await drainQueue(app);
  await expect
    .poll(() => [grill, fryer].map(({ jobs }) => jobs.map((job) => job.includes('Allergy: Nuts'))))
    .toEqual([
      [false, true],
      [false, true],
    ]);
});

test('a reprint says that it is a copy, and a slip that is undone in time prints nothing', async ({
  shop,
  app,
}) => {
  const printer = await addPrinter(shop, { isAuto: false });
  const order = await shop.order('PREPARING');
  const print = () => must(shop.post(`/orders/${order.id}/print`, { printerId: printer.id }));
  await print();
  expect(await nextPrint(app, printer)).not.toContain('COPY');
  await must(undo(shop, await shop.advance(order, 'CANCELLED')));
  await drainQueue(app);
  await print();
  expect(await nextPrint(app, printer)).toMatch(/COPY.*Not a new order/s);
  expect(printer.jobs).toHaveLength(2);
});

test('a change to an order that is on hold prints as on hold', async ({ shop, app }) => {
  const printer = await addPrinter(shop);
  const order = await shop.order('CONFIRMED');
  await nextPrint(app, printer);
  const held = await edit(shop, order, { promisedAt: '2099-01-01T12:00:00Z' });
  expect(await nextPrint(app, printer)).toContain('ON HOLD');
  await edit(shop, held, { allergyNote: 'Nuts' });
  expect(await nextPrint(app, printer)).toMatch(/ON HOLD.*Allergy: Nuts/s);
});
