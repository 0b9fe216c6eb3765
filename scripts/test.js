import './build.js';
import { findBrowser } from './find-browser.js';
import { runTool } from './run.js';

if (!process.env.TEST_DATABASE_URL) {
  console.log('Testing on SQLite. Set TEST_DATABASE_URL to test on PostgreSQL as well.');
}
runTool('vitest/vitest.mjs', ['run']);
runTool('@playwright/test/cli.js', ['test'], {
  env: { ...process.env, CHROME_PATH: await findBrowser() },
});
