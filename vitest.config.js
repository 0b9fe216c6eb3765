import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const onEngine = (engine, name = engine, folder = `{server,${engine}}`) => ({
  extends: true,
  test: { name, include: [`tests/${folder}/**/*.test.ts`], provide: { engine } },
});

export default defineConfig({
  resolve: { alias: { '@': fileURLToPath(new URL('.', import.meta.url)) } },
  test: {
    globalSetup: 'tests/support/global-setup.ts',
    maxWorkers: 2,
    isolate: false,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { requireAssertions: true, poll: { timeout: 15_000, interval: 10 } },
    projects: [
      { extends: true, test: { name: 'unit', include: ['tests/unit/**/*.test.ts'] } },
      onEngine('sqlite'),
      ...(process.env.TEST_DATABASE_URL ? [onEngine('postgresql')] : []),
      ...(process.env.SAMPLES_DIR ? [onEngine('sqlite', 'samples', 'samples')] : []),
      ...(process.env.VALHALLA_DIR ? [onEngine('sqlite', 'valhalla', 'valhalla')] : []),
    ],
  },
});
