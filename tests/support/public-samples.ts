import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Other projects' example payloads are under their own licences, so they are read where they lie. */
export const readSample = (path) => readFileSync(join(process.env.SAMPLES_DIR, path), 'utf8');

export const listSamples = (...folders) =>
  folders
    .flatMap((folder) =>
      readdirSync(join(process.env.SAMPLES_DIR, folder)).map((name) => `${folder}/${name}`),
    )
    .sort();
