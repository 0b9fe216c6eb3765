import { expect } from '@playwright/test';

const DRAG_STEPS = 6;

/** Runs in the page. The middle of the first match, if it is at rest and a click would reach it. */
function pointInPage({ selector, text }) {
  const element = [...document.querySelectorAll(selector)].find(
    (one) => one.innerText.includes(text) && one.getClientRects().length > 0 && !one.disabled,
  );
  if (!element) return null;
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const { left, top, width, height } = element.getBoundingClientRect();
  const [x, y] = [left + width / 2, top + height / 2].map(Math.round);
  return element.contains(document.elementFromPoint(x, y)) ? { x, y } : null;
}

/** Someone at a browser's mouse and keyboard, who waits for what they are looking for. */
export function personAt(browser) {
  async function see(selector, text = '') {
    let point;
    await expect(async () => {
      const before = point;
      point = await browser.run(pointInPage, { selector, text });
      expect(point, `${selector} with "${text}"`).not.toBeNull();
      expect(point).toEqual(before);
    }).toPass({ intervals: [50], timeout: 20_000 });
    return point;
  }

  async function click(selector, text) {
    await browser.moveMouse(await see(selector, text));
    await browser.pressMouse();
    await browser.releaseMouse();
  }

  const expectCount = (selector, count) =>
    expect
      .poll(() => browser.run((all) => document.querySelectorAll(all).length, selector), selector)
      .toBe(count);

  return {
    see,
    click,
    expectGone: (selector) => expectCount(selector, 0),
    async fill(selector, text) {
      await click(selector);
      await browser.type(text);
    },
    async drag(selector, target) {
      const [from, to] = [await see(selector), await see(target)];
      await browser.moveMouse(from);
      await browser.pressMouse();
      for (let step = 1; step <= DRAG_STEPS; step++) {
        const along = (axis) =>
          Math.round(from[axis] + ((to[axis] - from[axis]) * step) / DRAG_STEPS);
        await browser.moveMouse({ x: along('x'), y: along('y') });
      }
      await expectCount(`${target}[data-drop=over]`, 1);
      await browser.releaseMouse();
    },
  };
}
