import { must } from '../tests/support/api-client';
import { card, column, expectIn, orders } from './support/board';
import { expect, test } from './support/browser-test';

/** Uses React's hook for developer tools to note which cards' bodies render. */
function watchRenders() {
  const PERFORMED_WORK = 1;
  window.rendered = new Set();
  function visit(fiber) {
    const { order, children } = fiber.memoizedProps ?? {};
    const isBody = order && !children && fiber.child?.stateNode?.parentElement?.dataset.orderId;
    if (isBody && fiber.flags & PERFORMED_WORK) window.rendered.add(order.displayNumber);
    if (fiber.child === fiber.alternate?.child) return;
    for (let child = fiber.child; child; child = child.sibling) visit(child);
  }
  window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
    supportsFiber: true,
    inject: () => 1,
    onCommitFiberRoot: (_, root) => visit(root.current),
  };
}

const takeRenders = (page) =>
  page.evaluate(() => {
    const numbers = [...window.rendered];
    window.rendered.clear();
    return numbers;
  });

test('a change to one order renders one card, and the clock renders none', async ({
  shop,
  openScreen,
}) => {
  const [, second, third] = await orders(shop, 3);
  const page = await openScreen('board', { before: (page) => page.addInitScript(watchRenders) });
  await expectIn(page, third, 'RECEIVED');
  expect(await takeRenders(page)).toEqual(['1', '2', '3']);

  await shop.advance(third, 'CONFIRMED');
  await expectIn(page, third, 'CONFIRMED');
  expect(await takeRenders(page)).toEqual(['3']);

  const promisedAt = new Date(Date.now() + 25 * 60_000 + 4000).toISOString();
  await must(shop.patch(`/orders/${second.id}`, { version: 1, promisedAt, notes: 'Hurry' }));
  await expect(card(page, second)).toContainText('Hurry');
  expect(await takeRenders(page)).toEqual(['2']);
  await expect(card(page, second)).toContainText('1 min late to start');
  expect(await takeRenders(page)).toEqual([]);
});

test('a long column mounts only the cards near the view', async ({ shop, openScreen }) => {
  await Promise.all(Array.from({ length: 100 }, () => shop.order()));
  const page = await openScreen();
  await expect(column(page, 'RECEIVED').locator('[data-count]')).toHaveText('100');
  expect(await page.locator('[data-order-id]').count()).toBeLessThan(12);
});
