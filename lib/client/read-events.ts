import { createParser } from 'eventsource-parser';
import type { StreamEvent } from '@/lib/api/board';

/**
 * Reads server-sent events, in batches as they arrive. It uses `fetch` because EventSource gives
 * up for good after a 5xx, and hides the status.
 */
export async function* readEvents(response: Response): AsyncGenerator<StreamEvent[]> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  if (!reader) return;
  const batch: StreamEvent[] = [];
  const parser = createParser({
    onEvent: ({ event, id, data }) =>
      batch.push({ type: event, seq: Number(id), data: JSON.parse(data) } as StreamEvent),
  });
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    parser.feed(part.value);
    if (batch.length > 0) yield batch.splice(0);
  }
}
