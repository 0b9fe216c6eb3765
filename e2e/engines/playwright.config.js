import { defineConfig } from '@playwright/test';

export default defineConfig({
  testMatch: 'journey.ts',
  outputDir: '../../test-results/engines',
  workers: 1,
  forbidOnly: true,
  timeout: 180_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
});
