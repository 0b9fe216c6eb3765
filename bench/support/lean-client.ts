import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';

const agent = new Agent({ keepAlive: true });

/** Posts JSON for a fraction of the CPU that fetch takes, since it shares the servers' cores. */
export async function post(url: string, headers: object, body: object): Promise<{ seq: number }> {
  const [response] = await once(
    request(url, { method: 'POST', headers: { ...headers }, agent }).end(JSON.stringify(body)),
    'response',
  );
  const reply = await text(response);
  if (response.statusCode !== 200) throw new Error(`${response.statusCode}: ${reply}`);
  return JSON.parse(reply);
}
