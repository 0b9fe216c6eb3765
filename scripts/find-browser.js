import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { attempt, ROOT } from './run.js';

/** The headless shell is Chromium without its windows, which opens each test's page faster. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** @returns {Promise<string | undefined>} */
async function installed() {
  const { chromium } = await import('@playwright/test');
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...onPath, ...USUAL_PLACES, chromium.executablePath()].find(existsSync);
}

/** @returns {Promise<string | undefined>} */
async function fromPlaywright() {
  const cli = join(ROOT, 'node_modules/@playwright/test/cli.js');
  attempt(process.execPath, [cli, 'install', '--no-shell', 'chromium'], { timeout: 300_000 });
  return installed();
}

/**
 * The path of a Chrome or Chromium, which is fetched if there is none. Ends the process if all fails.
 * @returns {Promise<string>}
 */
export async function findBrowser() {
  for (const source of [installed, fromPlaywright]) {
    const path = process.env.CHROME_PATH || (await source());
    if (path) return path;
  }
  console.error('No browser could be found or fetched: install Chromium, or set CHROME_PATH.');
  process.exit(1);
}
