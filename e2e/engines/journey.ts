// One journey through the board in each of the other two engines. `npm run test:engines` runs it.
import { writeFileSync } from 'node:fs';
import { must } from '../../tests/support/api-client';
import { enterPizzeria } from '../../tests/support/pizzeria';
import { EXAMPLE_ORDER, OWNER } from '../../tests/support/shop';
import { expectSaved } from '../support/board';
import { expect, test } from '../support/browser-test';
import { startFirefox } from './firefox';
import { personAt } from './person';
import { startWebKit } from './webkit';

const TABLET = { width: 1180, height: 820 };
const DIALOG = '[role=dialog]';
const column = (status) => `[data-status=${status}]`;
const cardIn = (status, { id }) => `${column(status)} [data-order-id="${id}"]`;

/** Runs in the page. */
function collectErrors() {
  window.errors = [];
  addEventListener('error', ({ message }) => window.errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => window.errors.push(String(reason)));
}

for (const [engine, start] of Object.entries({ Firefox: startFirefox, WebKit: startWebKit })) {
  test.describe(engine, () => {
    let browser;
    let end;
    test.beforeEach(async () => {
      browser = await start(TABLET, (cleanUp) => (end = cleanUp));
    });
    test.afterEach(() => end?.());

    /** Keeps a picture of how each step ended, in test-results. */
    const step = (name, body) =>
      test.step(name, async () => {
        try {
          await body();
        } finally {
          writeFileSync(
            test.info().outputPath(`${name}.png`),
            await browser.screenshot(),
            'base64',
          );
        }
      });

    test('signs in, follows the board, drags, reads and takes an order', async ({
      server,
      shop,
    }) => {
      const person = personAt(browser);
      await enterPizzeria(shop);
      let order;

      await step('sign-in', async () => {
        await browser.open(`${server.origin}/l/${shop.slug}/board`);
        await person.see('button[type=submit]', 'Sign in');
        await person.fill('[name=username]', OWNER.username);
        await person.fill('[name=password]', OWNER.password);
        await person.click('button[type=submit]');
        await person.see('[data-connection=live]');
        // The bar of first steps comes late, and would move the board under a drag.
        await person.see('button', 'Skip');
        await person.expectGone('[data-unsupported]');
        await browser.run(collectErrors);
      });

      await step('live update', async () => {
        order = await shop.order('RECEIVED', EXAMPLE_ORDER);
        await person.see(cardIn('RECEIVED', order), 'Burger');
      });

      await step('drag', async () => {
        await person.drag(`${cardIn('RECEIVED', order)} h3`, column('CONFIRMED'));
        await expectSaved(shop, order, { status: 'CONFIRMED' });
        await person.expectGone('.drag-overlay');
        await person.see(cardIn('CONFIRMED', order));
      });

      await step('details', async () => {
        await person.click(`${cardIn('CONFIRMED', order)} h3`);
        await person.see(`${DIALOG} a[href="tel:+12025550100"]`);
      });

      await step('order form', async () => {
        await person.click(`${DIALOG} [aria-label=Close]`);
        await person.expectGone(DIALOG);
        await person.click('button', 'New order');
        await person.click(`${DIALOG} label`, 'Collection');
        await person.click(`${DIALOG} label`, 'Allergies');
        await browser.type('Nuts');
        await person.click(`${DIALOG} button`, 'Margherita');
        await person.click(`${DIALOG} label`, 'Large');
        await person.click('[data-action=add-line]');
        await person.see(`${DIALOG} li`, 'Margherita');
      });

      await step('order taken', async () => {
        await person.click('[data-action=save-order]');
        await person.see('[data-sonner-toast]', 'Order 2 saved');
        const { orders } = await must(shop.get('/board'));
        const taken = orders.find(({ id }) => id !== order.id);
        expect(taken).toMatchObject({
          allergyNote: 'Nuts',
          items: [{ name: 'Margherita', unitPrice: 1200 }],
        });
        await person.see(cardIn(taken.status, taken), 'Margherita');
      });

      expect(await browser.run(() => window.errors)).toEqual([]);
    });
  });
}
