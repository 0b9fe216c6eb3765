import type { BrowserContext } from '@playwright/test';
import { against, median, percentile, rounded } from './figures';

const TAPS = 40;
const SLOWDOWN = 4;
const SETTLE_MS = 300;

/** From the finger's lifting to the end of the first frame in which the page has changed. */
const STOPWATCH = `addEventListener('pointerup', ({ timeStamp }) => {
  window.shown = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
    });
    observer.observe(document.querySelector('[role=dialog]'), { childList: true, characterData: true, subtree: true });
  });
}, true)`;

/** Taps tiles all over the order screen's menu, on a tablet whose CPU is slowed. */
export async function timeTileTaps(context: BrowserContext, boardUrl: string): Promise<object> {
  const page = await context.newPage();
  await page.goto(boardUrl);
  await page.getByRole('button', { name: 'New order' }).tap();
  const tiles = page.locator('[aria-label=Tiles] button');
  await tiles.first().waitFor();
  const count = await tiles.count();
  await page.evaluate(STOPWATCH);
  await (
    await context.newCDPSession(page)
  ).send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });

  const times: number[] = [];
  for (let tap = 0; tap < TAPS; tap++) {
    const tile = tiles.nth((tap * 37) % count);
    await tile.evaluate((element) => element.scrollIntoView({ block: 'center' }));
    await page.waitForTimeout(SETTLE_MS);
    const { x, y } = (await tile.boundingBox()) ?? { x: NaN, y: NaN };
    await page.waitForTimeout(SETTLE_MS);
    // A bare touch, since Playwright's own checks of a target would run in the slowed page too.
    await page.touchscreen.tap(x + 20, y + 20);
    times.push(await page.evaluate<number>('shown'));
    const add = page.locator('[data-action=add-line]');
    if ((await add.count()) === 0) continue;
    await page.locator('fieldset input').first().tap();
    await add.tap();
  }
  return {
    [`a tap on one of ${count} tiles, median ms`]: { measured: rounded(median(times)) },
    'the same, p95 ms': against(percentile(times, 0.95), 100),
  };
}
