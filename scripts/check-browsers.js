// Fails if a build needs something that a browser in package.json's `browserslist` lacks.
// Usage: node scripts/check-browsers.js [a build's .next folder]
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { checkScript } from './browser-check/check-script.js';
import { checkStyles } from './browser-check/check-styles.js';
import { isHarmless } from './browser-check/harmless.js';
import { TARGETS } from './browser-check/support.js';
import { ROOT } from './run.js';

const build = process.argv[2] ?? join(ROOT, '.next');
/** @param {string} file */
const read = (file) => readFileSync(join(build, file), 'utf8');

/** @type {string[]} Only a browser without modules runs these, and it is shown the message. */
const neverRun = JSON.parse(read('build-manifest.json')).polyfillFiles;
const files = readdirSync(join(build, 'static'), { recursive: true, encoding: 'utf8' })
  .map((file) => `static/${file.replaceAll('\\', '/')}`)
  .filter((file) => /\.(?:js|css)$/.test(file) && !neverRun.includes(file));

const findings = files.flatMap((file) =>
  (file.endsWith('.css') ? checkStyles : checkScript)(read(file))
    .filter((finding) => !isHarmless(finding))
    .map((finding) => ({ ...finding, file })),
);
for (const { feature, file, excerpt } of findings) {
  console.error(`${feature}, in ${basename(file)}\n    ${excerpt.replace(/\s+/g, ' ')}`);
}

if (findings.length > 0 || files.length === 0) {
  console.error(`${files.length} files, ${findings.length} findings. See docs/browsers.md.`);
  process.exitCode = 1;
} else {
  console.log(`${files.length} built files need nothing that these lack: ${TARGETS.join(', ')}.`);
}
