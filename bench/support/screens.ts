import { once } from 'node:events';
import { get } from 'node:http';

export interface Screen {
  /** When each numbered event arrived, by seq, in the order of arrival. */
  arrivals: [seq: number, atMs: number][];
  count: number;
  close: () => void;
}

/** A reader of one event stream, cheap enough that thousands leave the cores to the servers. */
export async function openScreen(
  url: string,
  headers: object,
  keepsArrivals = true,
): Promise<Screen> {
  const request = get(url, { headers: { ...headers }, agent: false });
  const [response] = await once(request, 'response');
  if (response.statusCode !== 200) throw new Error(`A screen got ${response.statusCode}`);
  const screen: Screen = { arrivals: [], count: 0, close: () => request.destroy() };
  let unfinished = '';
  response.on('error', () => {});
  response.setEncoding('latin1').on('data', (text: string) => {
    const atMs = performance.now();
    const frames = (unfinished + text).split('\n\n');
    unfinished = frames.pop() ?? '';
    for (const frame of frames) {
      const seq = /^event: order\nid: (\d+)/.exec(frame)?.[1];
      if (!seq) continue;
      screen.count++;
      if (keepsArrivals) screen.arrivals.push([Number(seq), atMs]);
    }
  });
  await once(response, 'data');
  return screen;
}
