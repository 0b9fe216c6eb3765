import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { WebSocket } from 'ws';
import { mouseAndKeys } from './input';

/** Firefox looks up no name, so it can reach only an address that a test gives it. */
const STAY_AT_HOME = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'media.gmp-manager.updateEnabled': false,
};

function newProfile() {
  const profile = mkdtempSync(join(tmpdir(), 'ticketrail-firefox-'));
  const lines = Object.entries(STAY_AT_HOME).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  );
  writeFileSync(join(profile, 'user.js'), lines.join('\n'));
  return profile;
}

function addressOf(firefox) {
  return new Promise((resolve, reject) => {
    let output = '';
    firefox.stderr.on('data', (text) => {
      const address = /BiDi listening on (\S+)\n/.exec((output += text))?.[1];
      if (address) resolve(address);
    });
    firefox.on('error', reject);
    firefox.on('exit', () => reject(new Error(`Firefox did not start:\n${output}`)));
  });
}

/** Resolves to a function that sends a command, and waits for its result. */
async function connect(address) {
  const socket = new WebSocket(`${address}/session`);
  await once(socket, 'open');
  const waiting = [];
  socket.on('message', (text) => {
    const reply = JSON.parse(text);
    waiting[reply.id]?.(reply);
  });
  return async (method, params) => {
    const reply = await new Promise((resolve) =>
      socket.send(JSON.stringify({ id: waiting.push(resolve) - 1, method, params })),
    );
    if (reply.error) throw new Error(`${method}: ${reply.error}. ${reply.message}`);
    return reply.result;
  };
}

/** An installed Firefox, by the W3C's WebDriver BiDi. Playwright needs a patched one of its own. */
export async function startFirefox(viewport, onEnd) {
  const profile = newProfile();
  const firefox = spawn(
    process.env.FIREFOX_PATH ?? 'firefox-esr',
    ['--headless', '--profile', profile, '--remote-debugging-port=0'],
    { stdio: ['ignore', 'ignore', 'pipe'], detached: true },
  );
  onEnd(() => {
    if (firefox.pid && firefox.exitCode === null) process.kill(-firefox.pid, 'SIGKILL');
    rmSync(profile, { recursive: true, maxRetries: 5 });
  });
  const send = await connect(await addressOf(firefox));
  await send('session.new', { capabilities: {} });
  const { context } = await send('browsingContext.create', { type: 'tab' });
  await send('browsingContext.setViewport', { context, viewport });

  return {
    ...mouseAndKeys((actions) => send('input.performActions', { context, actions })),
    open: (url) => send('browsingContext.navigate', { context, url, wait: 'complete' }),
    async run(script, argument) {
      const { result, exceptionDetails } = await send('script.evaluate', {
        expression: `JSON.stringify((${script})(${JSON.stringify(argument)}) ?? null)`,
        target: { context },
        awaitPromise: false,
      });
      if (exceptionDetails) throw new Error(exceptionDetails.text);
      return JSON.parse(result.value);
    },
    screenshot: async () => (await send('browsingContext.captureScreenshot', { context })).data,
  };
}
