import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { apiClient } from './api-client';
import { SETUP_TOKEN } from './shop';
import { emptyStorage } from './storage';

/** A folder in which the package is installed, to be tested in place of this checkout. */
const { INSTALLED_IN } = process.env;
const COMMAND = INSTALLED_IN ? 'node_modules/.bin/ticketrail' : 'bin/ticketrail.js';
/**
 * Optimising Prisma's WebAssembly is half the work of a start, and no test's server lives long enough
 * to gain by it. A benchmark's server runs as a restaurant's does.
 */
const NODE_FLAGS = process.env.IS_BENCHMARK ? [] : ['--liftoff-only'];
const SETTINGS = {
  HOST: '127.0.0.1',
  PORT: '0',
  SETUP_TOKEN,
  MAP_TILE_URL: 'off',
  ALLOW_PRIVATE_ADDRESSES: 'true',
  PUBLIC_URL: '',
};

export function runCommand(args, env) {
  return spawnSync(process.execPath, [...NODE_FLAGS, COMMAND, ...args], {
    cwd: INSTALLED_IN,
    env: { ...process.env, ...SETTINGS, ...env },
    encoding: 'utf8',
    timeout: 30_000,
  });
}

/** The production build in a process of its own, on a free port and by default an empty database. */
export async function startServer({ engine = 'sqlite', env = {}, storage } = {}) {
  storage ??= await emptyStorage(engine);
  let child;

  const server = {
    env: { ...SETTINGS, ...storage.env, ...env },
    output: '',
    async start() {
      child = spawn(process.execPath, [...NODE_FLAGS, COMMAND], {
        cwd: INSTALLED_IN,
        env: { ...process.env, ...server.env },
      });
      server.pid = child.pid;
      server.output = '';
      server.origin = await new Promise((resolve, reject) => {
        for (const stream of [child.stdout, child.stderr]) {
          stream.on('data', (text) => {
            server.output += text;
            const origin = /This computer: +(\S+)\n/.exec(server.output)?.[1];
            if (origin) resolve(origin);
          });
        }
        child.on('exit', () => reject(new Error(`The server did not start:\n${server.output}`)));
      });
      server.env.PORT = new URL(server.origin).port;
      server.api = apiClient(fetch, `${server.origin}/api/v1`);
    },
    async stop(signal = 'SIGKILL') {
      if (child.exitCode !== null || child.signalCode !== null) return child.exitCode;
      child.kill(signal);
      return (await once(child, 'exit'))[0];
    },
    async remove() {
      await server.stop();
      await storage.remove();
    },
  };
  await server.start();
  return server;
}
