import type { OrderListDto } from '@/lib/api/order';
import { may } from '@/lib/domain/roles';
import type { Event } from '../db/client';
import { shownTo, type Viewer } from '../orders/order-view';

const encoder = new TextEncoder();

export function frame(type: string, data: unknown, seq?: number): Uint8Array {
  const id = seq === undefined ? '' : `id: ${seq}\n`;
  return encoder.encode(`event: ${type}\n${id}data: ${JSON.stringify(data)}\n\n`);
}

const framed = new WeakMap<Event, Map<string, Uint8Array>>();

/** An event as this viewer may see it, encoded once for all viewers who see the same. */
export function eventFrame(event: Event, viewer: Viewer): Uint8Array {
  const variants = framed.get(event) ?? new Map<string, Uint8Array>();
  framed.set(event, variants);
  const variant = may(viewer.actor.role, 'operate') ? viewer.baseUrl : 'redacted';
  let bytes = variants.get(variant);
  if (!bytes) {
    const data: unknown = JSON.parse(event.data);
    const shown = event.type === 'order' ? shownTo(viewer, data as OrderListDto) : data;
    bytes = frame(event.type, shown, event.seq);
    variants.set(variant, bytes);
  }
  return bytes;
}
