import { createParser } from 'eventsource-parser';

/** Calls the API below `base` with fixed headers. `send` is `fetch`, or a stand-in for the socket. */
export function apiClient(send, base, fixedHeaders = {}) {
  function open(method, path, body, headers) {
    const isRaw = typeof body === 'string' || body instanceof Uint8Array || body === undefined;
    const url = /^https?:/.test(path)
      ? path
      : path.startsWith('/api/')
        ? new URL(path, base)
        : base + path;
    return send(
      new Request(url, {
        method,
        body: isRaw ? body : JSON.stringify(body),
        headers: { ...fixedHeaders, ...headers },
      }),
    );
  }

  async function request(method, path, body, headers) {
    const response = await open(method, path, body, headers);
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = response.headers.get('Content-Type')?.includes('json');
    const { status } = response;
    return {
      status,
      headers: response.headers,
      bytes,
      body: isJson ? JSON.parse(bytes) : String(bytes),
    };
  }

  /** Collects server-sent events as they come. */
  async function follow(path, headers) {
    const response = await open('GET', path, undefined, headers);
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    const stream = {
      headers: response.headers,
      events: [],
      hasEnded: false,
      of: (type) => stream.events.filter((event) => event.type === type),
      close: () => reader.cancel().catch(() => {}),
    };
    const parser = createParser({
      onEvent: ({ event, id, data }) =>
        stream.events.push({ type: event, id: id && Number(id), data: JSON.parse(data) }),
    });
    (async () => {
      for (let part = await reader.read(); !part.done; part = await reader.read()) {
        parser.feed(part.value);
      }
    })()
      .catch(() => {})
      .then(() => (stream.hasEnded = true));
    return stream;
  }

  return {
    open,
    request,
    follow,
    headers: fixedHeaders,
    get: (path, headers) => request('GET', path, undefined, headers),
    post: (...rest) => request('POST', ...rest),
    put: (...rest) => request('PUT', ...rest),
    patch: (...rest) => request('PATCH', ...rest),
    delete: (...rest) => request('DELETE', ...rest),
    with: (headers) => apiClient(send, base, headers),
    at: (path) => apiClient(send, new URL(path, base).href, fixedHeaders),
  };
}

export function cookieFrom(reply) {
  if (reply.status >= 300) throw new Error(`Expected a cookie, got ${reply.status}`);
  return {
    Cookie: reply.headers
      .getSetCookie()
      .map((cookie) => cookie.split(';')[0])
      .join('; '),
  };
}

/** The body of a reply that a test only needs in order to get going. */
export async function must(replying) {
  const { status, body } = await replying;
  if (status >= 300) throw new Error(`Expected success, got ${status}: ${JSON.stringify(body)}`);
  return body;
}
