import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { mockService } from './mock-service';

/** Valhalla's own engine, from the folder in which its package is installed, behind HTTP on loopback. */
export async function realValhalla(installedIn, extract) {
  const folder = mkdtempSync(join(tmpdir(), 'valhalla-'));
  const config = join(folder, 'config.json');
  const run = (...args) =>
    execFileSync(resolve(installedIn, 'node_modules/.bin/valhalla'), args, {
      cwd: folder,
      stdio: 'pipe',
    });
  writeFileSync(config, run('build_config', '--mjolnir-tile-dir', join(folder, 'tiles')));
  run('build_tiles', '-c', config, resolve(extract));
  const installed = createRequire(resolve(installedIn, 'package.json'));
  const actor = await installed('@valhallajs/valhallajs').Actor.fromConfigFile(config);

  const service = await mockService(async ({ url, body }) => {
    const action = { '/sources_to_targets': 'matrix', '/route': 'route' }[url.pathname];
    try {
      return { body: await actor[action](JSON.parse(body)) };
    } catch ({ code, message, httpCode = 500 }) {
      return { status: httpCode, body: { error_code: code, error: message } };
    }
  });
  return {
    actor,
    requests: service.requests,
    env: { ROUTING_URL: service.origin, ROUTING_KIND: 'valhalla' },
    close() {
      service.close();
      rmSync(folder, { recursive: true });
    },
  };
}
