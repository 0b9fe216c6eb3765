import './install.js';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unlessFresh } from './freshness.js';
import { ENGINES, schemaFor } from './prisma-schemas.js';
import { ROOT, runTool } from './run.js';

const step = {
  inputs: ['prisma/schema.prisma', 'package-lock.json'],
  outputs: ['lib/server/platform/db/generated'],
};

await unlessFresh(step, () => {
  console.log('Generating the database clients.');
  mkdirSync(join(ROOT, '.cache'), { recursive: true });
  for (const engine of ENGINES) {
    const schema = join(ROOT, '.cache', `${engine}.prisma`);
    writeFileSync(schema, schemaFor(engine));
    // Generating needs no schema engine, but the CLI downloads one unless this names some file.
    const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
    runTool('prisma/build/index.js', ['generate', '--schema', schema], {
      env,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  }
});
