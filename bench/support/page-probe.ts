import { gzipSync } from 'node:zlib';
import type { BrowserContext, Page } from '@playwright/test';

const STEPS = 120;
const SETTLE_MS = 600;

export interface Probe {
  page: Page;
  metric: (name: string) => Promise<number>;
  collectGarbage: () => Promise<unknown>;
}

export async function openProbe(context: BrowserContext): Promise<Probe> {
  const page = await context.newPage();
  const session = await context.newCDPSession(page);
  // Thread time counts the main thread's own work, not its waits for a core.
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  return {
    page,
    metric: async (name) =>
      (await session.send('Performance.getMetrics')).metrics.find((metric) => metric.name === name)
        ?.value ?? NaN,
    collectGarbage: () => session.send('HeapProfiler.collectGarbage'),
  };
}

export interface Run {
  loadMs: number;
  dragMs: number;
  longestFrameMs: number;
  scriptKb: number;
  /** With what the page fetches once it is idle, by the end of the drag. */
  allScriptKb: number;
}

async function gzippedKb(bodies: Promise<Buffer>[]): Promise<number> {
  return (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000;
}

/** Loads a board, then lifts its first card, carries it across the columns and drops it. */
export async function loadAndDrag({ page, metric }: Probe, url: string): Promise<Run> {
  const cpuMs = async (): Promise<number> => (await metric('TaskDuration')) * 1000;
  const scripts: Promise<Buffer>[] = [];
  page.on(
    'response',
    (response) => response.request().resourceType() === 'script' && scripts.push(response.body()),
  );
  await page.goto(url);
  const card = page.locator('[data-order-id]').first();
  await card.waitFor();
  await page.waitForTimeout(SETTLE_MS);
  const loadMs = await cpuMs();
  const scriptKb = await gzippedKb(scripts);

  const { x, y } = (await card.boundingBox()) ?? { x: NaN, y: NaN };
  await page.mouse.move(x + 40, y + 24);
  await page.evaluate(`{
    let last = performance.now();
    window.longest = 0;
    (function frame() {
      const now = performance.now();
      longest = Math.max(longest, now - last);
      last = now;
      window.lifted ||= document.getElementsByClassName('drag-overlay').length > 0;
      requestAnimationFrame(frame);
    })();
  }`);
  const before = await cpuMs();
  await page.mouse.down();
  for (let step = 1; step <= STEPS; step++)
    await page.mouse.move(x + 40 + step * 13, y + 24 + step * 3);
  await page.mouse.up();
  await page.waitForTimeout(SETTLE_MS);
  const dragMs = (await cpuMs()) - before;
  if (!(await page.evaluate('lifted'))) throw new Error(`Nothing was dragged on ${url}`);
  const longestFrameMs = await page.evaluate<number>('longest');
  return { loadMs, dragMs, longestFrameMs, scriptKb, allScriptKb: await gzippedKb(scripts) };
}
