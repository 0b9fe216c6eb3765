import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buildSync } from 'esbuild';

/** The least that a drag can cost: one element that follows the pointer. */
const FLOOR = `<div data-order-id class="drag-overlay" style="width:340px;height:180px;background:#888;will-change:transform"></div>
<script>const s = document.querySelector('div').style;
onmousemove = (e) => e.buttons && (s.transform = 'translate3d(' + (e.clientX - 40) + 'px,' + (e.clientY - 24) + 'px,0)')</script>`;

/** Serves the plain board at /plain, with these orders and our stylesheet, and the floor at /floor. */
export async function serveBaselines(
  board: object,
): Promise<{ origin: string; close: () => void }> {
  const { outputFiles } = buildSync({
    entryPoints: ['bench/support/plain-board.tsx'],
    ...{ bundle: true, minify: true, write: false, format: 'esm', jsx: 'automatic' },
  });
  const styles = readdirSync('.next/static', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.css'))
    .map((file) => readFileSync(`.next/static/${file}`, 'utf8').replace(/@font-face{.*?}/g, ''));
  const files: Record<string, [type: string, body: string]> = {
    '/plain': [
      'text/html',
      '<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="/style.css"><body><script type="module" src="/plain.js"></script>',
    ],
    '/plain.js': ['text/javascript', outputFiles[0].text],
    '/style.css': ['text/css', styles.join('')],
    '/board.json': ['application/json', JSON.stringify(board)],
    '/floor': ['text/html', `<!doctype html>${FLOOR}`],
  };
  const server = createServer(({ url = '' }, response) => {
    const [type, body] = files[url] ?? ['text/plain', ''];
    response.writeHead(200, { 'Content-Type': type }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close(),
  };
}
