import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { must } from './api-client';
import { deliverWithPhoto, outWith } from './doorstep';
import { deliverForCash, giveFloat, settle } from './cash';
import { mockPrinter } from './mock-printer';
import { mockService } from './mock-service';
import { ANA, connectTwilio } from './mock-texts';
import { EXAMPLE_ORDER, MENU, openShop, setUpOwner } from './shop';
import { connect, wooOrder } from './vendors';

export const SHOP_SECRET = 'the shop’s secret';

/** Sets an installation up and uses every part of it, with values that are awkward to copy. */
export async function liveIn(api) {
  const owner = await setUpOwner(api);
  const shop = await openShop(owner, { slug: 'lived-in', lat: 40.123456789012, lng: -3.7 });
  await shop.menu(...MENU);
  await shop.person('kitchen');
  await shop.device('kitchen');
  const [rider, key] = [await shop.rider(), await shop.key('manager')];
  await must(key.post('/orders', EXAMPLE_ORDER, { 'Idempotency-Key': 'first' }));
  const awkward = await shop.order('READY', {
    customer: { name: 'Zoë "Ñ" 李 🍕 \\n \'); --' },
    notes: 'null',
    total: 5_000_000_000,
    placedAt: '2026-03-29T00:59:59.120Z',
  });
  await shop.advance(await shop.assign(awkward, rider), 'DELIVERED');
  await deliverWithPhoto(rider, await outWith(shop, rider));
  await giveFloat(shop, rider, 2000);
  await deliverForCash(shop, rider, 5_000_000_000);
  await settle(shop, rider, { counted: 1500, note: 'null' });
  await shop.order('CANCELLED');
  const printer = await must(
    shop.post('/printers', { name: 'Pass', isAuto: false, ...(await mockPrinter()).address }),
  );
  await must(shop.post(`/orders/${awkward.id}/print`, { printerId: printer.id }));
  const channel = await connect(shop, 'woocommerce', { secret: SHOP_SECRET });
  await must(channel.send('order.created', wooOrder()));
  await must(channel.send('order.created', '{not JSON'));
  await must(shop.post('/webhooks', { url: (await mockService()).origin }));
  await connectTwilio(shop);
  await must(shop.put('/texts/opt-outs', { number: '699 000 111', isOptedOut: true }));
  await shop.order('PREPARING', { customer: ANA });
  const options = [{ name: 'Ham', unitPrice: 100, pricesBySize: { Large: 150 } }];
  await must(shop.post('/option-groups', { name: 'Toppings', min: 0, max: null, options }));
  await must(shop.post('/zones', { name: 'Near', fee: 200, radiusKm: 2.5 }));
  await must(shop.get('/dispatch/plan'));
  return { owner, shop, key, channel };
}

/** A restore moves each location's seq on, and may count a day's changes afresh. */
const NOT_RESTORED = { location: { seq: true }, dailyTotals: { version: true } };

/** Every row of every table. */
export async function everythingIn({ db }) {
  const tables = Object.keys(db).filter((name) => /^[a-z]/.test(name) && db[name].findMany);
  const keyOf = (row) =>
    JSON.stringify([
      row.id,
      row.key,
      row.orderId,
      row.version,
      row.userId,
      row.locationId,
      row.seq,
      row.businessDay,
    ]);
  const everything = {};
  for (const name of tables) {
    const rows = await db[name].findMany({ omit: NOT_RESTORED[name] });
    everything[name] = rows.sort((a, b) => keyOf(a).localeCompare(keyOf(b)));
  }
  return everything;
}

/** The same site under a later Ticketrail, which has one more migration. */
export function upgraded(site, sql = 'CREATE TABLE "Later" (id INTEGER)') {
  const packageRoot = join(site.settings.DATA_DIR, 'later');
  cpSync('prisma', join(packageRoot, 'prisma'), { recursive: true });
  for (const engine of ['sqlite', 'postgresql']) {
    const folder = join(packageRoot, 'prisma', engine, '9999_later');
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'migration.sql'), sql);
  }
  return { ...site, packageRoot };
}
