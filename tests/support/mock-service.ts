import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { resolve } from 'node:path';
import { text } from 'node:stream/consumers';

/** The self-signed certificate of a mock that speaks HTTPS. It is good for 127.0.0.1 alone. */
export const MOCK_CERTIFICATE = resolve('tests/fixtures/loopback-tls/cert.pem');

function secureServer() {
  const key = readFileSync(resolve(MOCK_CERTIFICATE, '../key.pem'));
  return createSecureServer({ key, cert: readFileSync(MOCK_CERTIFICATE) });
}

/** An outside service on loopback. `answer` gives `{status, headers, body}`, all optional. */
export async function mockService(answer = () => ({}), protocol = 'http') {
  const mock = { requests: [], answer };
  const server = protocol === 'https' ? secureServer() : createServer();
  server.on('request', async (incoming, response) => {
    const { method, headers } = incoming;
    const request = {
      method,
      headers,
      url: new URL(incoming.url, mock.origin),
      body: await text(incoming),
    };
    mock.requests.push(request);
    const { status = 200, body = {}, headers: replyHeaders } = await mock.answer(request);
    response
      .writeHead(status, replyHeaders)
      .end(Buffer.isBuffer(body) ? body : JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  mock.origin = `${protocol}://127.0.0.1:${server.address().port}`;
  mock.close = () => server.close().closeAllConnections();
  return mock;
}
