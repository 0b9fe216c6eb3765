// Runs before anything is installed, so it may import nothing but Node itself.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, ROOT } from './run.js';

/**
 * @param {string} lockfile
 * @returns {Record<string, { version: string, optional?: boolean }>}
 */
function packagesIn(lockfile) {
  const path = join(ROOT, lockfile);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}

/** @returns {boolean} */
function isInstalled() {
  const installed = packagesIn('node_modules/.package-lock.json');
  const complete = Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
  // SQLite is a native addon, which stops loading when Node is upgraded.
  const openSqlite = ['-e', 'new (require("better-sqlite3"))(":memory:")'];
  return complete && attempt(process.execPath, openSqlite, { stdio: 'ignore' });
}

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Ticketrail needs Node 20.19 or later, so please upgrade from ${process.version}.`);
  process.exit(1);
}

if (!isInstalled()) {
  console.log('Installing packages. This needs the internet once, and takes a few minutes.');
  if (!attempt('npm', ['ci', '--include=dev', '--no-audit', '--no-fund'])) process.exit(1);
}
