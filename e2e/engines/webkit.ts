import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect } from '@playwright/test';
import { mouseAndKeys } from './input';

const CAPABILITIES = { pageLoadStrategy: 'none' };
/** MiniBrowser's toolbar, which the window's size includes. */
const TOOLBAR_PX = 38;

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Debian's WebKitGTK, by the W3C's WebDriver protocol. It needs a display. */
export async function startWebKit(size, onEnd) {
  const port = await freePort();
  const driver = spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], {
    stdio: 'ignore',
    // In a group of its own, so that the browser's processes can be ended with it.
    detached: true,
  });
  await once(driver, 'spawn');
  onEnd(() => process.kill(-driver.pid, 'SIGKILL'));

  async function call(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(30_000),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}. ${value.message}`);
    return value;
  }

  await expect(() => call('GET', '/status')).toPass({ timeout: 20_000 });
  const { sessionId } = await call('POST', '/session', {
    capabilities: { alwaysMatch: CAPABILITIES },
  });
  const session = `/session/${sessionId}`;
  await call('POST', `${session}/window/rect`, { ...size, height: size.height + TOOLBAR_PX });

  return {
    ...mouseAndKeys((actions) => call('POST', `${session}/actions`, { actions })),
    open: (url) => call('POST', `${session}/url`, { url }),
    run: (script, argument) =>
      call('POST', `${session}/execute/sync`, {
        script: `return (${script})(arguments[0])`,
        args: [argument ?? null],
      }),
    screenshot: () => call('GET', `${session}/screenshot`),
  };
}
