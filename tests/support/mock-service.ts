import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

/** An outside service on loopback. `answer` gives `{status, headers, body}`, all optional. */
export async function mockService(answer = () => ({})) {
  const mock = { requests: [], answer };
  const server = createServer(async (incoming, response) => {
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
  mock.origin = `http://127.0.0.1:${server.address().port}`;
  mock.close = () => server.close().closeAllConnections();
  return mock;
}
