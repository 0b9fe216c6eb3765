import { expect } from '@playwright/test';

export const column = (page, status) => page.locator(`[data-status=${status}]`);
export const card = (scope, order) => scope.locator(`[data-order-id="${order.id}"]`);
export const toast = (page, text) => page.locator('[data-sonner-toast]').filter({ hasText: text });
export const button = (scope, name) => scope.getByRole('button', { name, exact: true });

export const expectIn = (page, order, status) =>
  expect(card(column(page, status), order)).toBeVisible();
export const expectSaved = (shop, order, fields) =>
  expect.poll(() => shop.read(order)).toMatchObject(fields);

export const expectNumbers = (page, status, numbers) =>
  expect(column(page, status).getByRole('heading', { level: 3 })).toHaveText(
    numbers.map((n) => `#${n}`),
  );

/** A point near the top of an element that has come to rest. */
export async function pointOn(locator, down = 24) {
  await locator.click({ trial: true, position: { x: 20, y: down } });
  const { x, y, width } = await locator.boundingBox();
  return { x: x + width / 2, y: y + down };
}

export async function lift(page, locator) {
  const { x, y } = await pointOn(locator);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 10, y + 10, { steps: 2 });
  await expect(page.locator('.drag-overlay')).toBeVisible();
}

export async function holdOver(page, locator) {
  const { x, y, width, height } = await locator.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 6 });
}

export async function drag(page, locator, target) {
  await lift(page, locator);
  await holdOver(page, target);
  await page.mouse.up();
  await expect(page.locator('.drag-overlay')).toBeHidden();
}

/** Real touches, which scroll and tap as a finger's do. Playwright itself can only tap. */
export async function finger(page) {
  const session = await page.context().newCDPSession(page);
  const send = (type, ...touchPoints) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints });
  let at;
  return {
    down: (point) => send('touchStart', (at = point)),
    async move(to, steps = 8) {
      for (let step = 1; step <= steps; step++) {
        await send('touchMove', {
          x: at.x + ((to.x - at.x) * step) / steps,
          y: at.y + ((to.y - at.y) * step) / steps,
        });
      }
      at = to;
    },
    up: () => send('touchEnd'),
  };
}

export async function orders(shop, count, status = 'RECEIVED') {
  const made = [];
  for (let n = 0; n < count; n++) {
    made.push(
      await shop.order(status, {
        promisedAt: new Date(Date.now() + (1800 + n) * 1000).toISOString(),
      }),
    );
  }
  return made;
}
