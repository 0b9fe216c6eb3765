import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const NO_TELEMETRY = { NEXT_TELEMETRY_DISABLED: '1', CHECKPOINT_DISABLE: '1' };

/**
 * Runs a command in the project's folder and tells whether it succeeded.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {boolean}
 */
export function attempt(command, args, options = {}) {
  const env = { ...process.env, ...NO_TELEMETRY, ...options.env };
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32' && command === 'npm';
  return (
    spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', shell, ...options, env }).status === 0
  );
}

/**
 * Runs a script of an installed package, and ends this process if it fails.
 * @param {string} script A path below node_modules.
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {void}
 */
export function runTool(script, args, options) {
  if (!attempt(process.execPath, [join(ROOT, 'node_modules', script), ...args], options)) {
    process.exit(1);
  }
}
