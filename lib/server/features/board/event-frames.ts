import { riderForKitchen } from '@/lib/api/audiences';
import type { LoggedEvent } from '@/lib/api/board';
import { may } from '@/lib/domain/roles';
import type { Event } from '../../platform/db/client';
import { shownTo, type Viewer } from '../orders/order-view';

const encoder = new TextEncoder();

export function frame(type: string, data: unknown, seq?: number): Uint8Array {
  return rawFrame(type, JSON.stringify(data), seq);
}

export function rawFrame(type: string, json: string, seq?: number): Uint8Array {
  const id = seq === undefined ? '' : `id: ${seq}\n`;
  return encoder.encode(`event: ${type}\n${id}data: ${json}\n\n`);
}

function dataFor(viewer: Viewer, { type, data }: LoggedEvent): unknown {
  if (type === 'order') return shownTo(viewer, data);
  return type === 'rider' && !may(viewer.actor.role, 'operate') ? riderForKitchen(data) : data;
}

const framed = new WeakMap<Event, Map<string, Uint8Array>>();

/** An event as this viewer may see it, encoded once for all viewers who see the same. */
export function eventFrame(event: Event, viewer: Viewer): Uint8Array {
  const variants = framed.get(event) ?? new Map<string, Uint8Array>();
  framed.set(event, variants);
  const variant = may(viewer.actor.role, 'operate') ? viewer.baseUrl : 'redacted';
  let bytes = variants.get(variant);
  if (!bytes) {
    const logged = { type: event.type, data: JSON.parse(event.data) } as LoggedEvent;
    bytes = frame(event.type, dataFor(viewer, logged), event.seq);
    variants.set(variant, bytes);
  }
  return bytes;
}
