import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const DOT_EVERY_MS = 3000;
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

/**
 * Like `runTool`, but shows a growing row of dots. What the script prints is shown only if it fails.
 * @param {string} script A path below node_modules.
 * @param {string[]} args
 * @param {{ env?: NodeJS.ProcessEnv }} [options]
 * @returns {Promise<void>}
 */
export async function runToolQuietly(script, args, { env } = {}) {
  const startedMs = Date.now();
  const child = spawn(process.execPath, [resolve(ROOT, 'node_modules', script), ...args], {
    cwd: ROOT,
    env: { ...process.env, ...NO_TELEMETRY, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  /** @type {Buffer[]} */
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (part) => output.push(part));
  const dots = setInterval(() => process.stdout.write('.'), DOT_EVERY_MS);
  const [status, signal] = await once(child, 'close');
  clearInterval(dots);
  if (status === 0)
    return console.log(`. done in ${Math.round((Date.now() - startedMs) / 1000)} s.`);

  console.log(signal ? `. stopped by ${signal}, perhaps for want of memory.` : '. failed.');
  // Exiting before a pipe has taken everything would cut the output short.
  await new Promise((written) => process.stderr.write(Buffer.concat(output), written));
  process.exit(1);
}
