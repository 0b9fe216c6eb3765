import { must } from '../tests/support/api-client';
import { mockPrinter } from '../tests/support/mock-printer';
import { openShop } from '../tests/support/shop';
import { card } from './support/board';
import { expect, PHONE, test } from './support/browser-test';

const PLACES = [
  { country: 'US', locale: 'en-GB', written: /Fri, Mar 14(, 2036)?, 7:05\sPM/, ring: '1 mi' },
  { country: 'GB', locale: 'en-US', written: /Fri,? 14 Mar( 2036)?, 19:05/, ring: '1 mi' },
  { country: 'MX', locale: 'es-ES', written: /vie,? 14 (de )?mar.*, 7:05\sp\. ?m\./, ring: '1 km' },
];

// A page fails its test if it hydrates to other text than the server's.
for (const { country, locale, written, ring } of PLACES) {
  test(`every page follows ${country}, on a device that is set to ${locale}`, async ({
    owner,
    server,
    device,
    openScreen,
  }) => {
    const shop = await openShop(owner, { country, timeZone: 'UTC', lat: 40, lng: -3 });
    await must(shop.put('/busy', { extraMinutes: 10 }));
    const rider = await shop.rider();
    const order = await shop.order('READY', {
      promisedAt: '2036-03-14T19:05:00Z',
      payment: { method: 'CASH', tendered: 500_000 },
    });
    await shop.assign(order, rider);

    const office = await openScreen('dispatch', { slug: shop.slug, locale });
    await expect(card(office, order)).toContainText(written);
    await expect(office.getByText(ring, { exact: true })).toBeAttached();

    const phone = await device({ ...PHONE, locale, baseURL: server.origin });
    for (const link of [rider.link, (await shop.read(order)).trackingUrl]) {
      await phone.goto(link);
      await expect(phone.locator('main')).toContainText(written);
    }

    const printer = await mockPrinter();
    const { id } = await must(
      shop.post('/printers', { name: 'Pass', ...printer.address, language: locale.slice(0, 2) }),
    );
    await must(shop.post(`/orders/${order.id}/print`, { printerId: id }));
    await expect.poll(() => printer.jobs.map(String).join()).toMatch(written);
  });
}
