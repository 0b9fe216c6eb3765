import type { QueryClient } from '@tanstack/react-query';
import type { Topic } from '@/lib/api/board';
import { api } from './api';
import { requestTo } from './api-request';
import type { OrdersState, OrderStore } from './order-store';
import { refetch } from './query-client';

function versionOf(topic: Topic, { revisions, connection }: OrdersState): string {
  return `${revisions[topic] ?? revisions.all} ${connection === 'stale'}`;
}

/**
 * Refetches a topic's list after its event, after a new snapshot, and when the connection is lost
 * or regained. Returns the way to stop.
 */
export function followTopics({ slug, state }: OrderStore, client: QueryClient): () => void {
  const lists: { [T in Topic]: { topic: T; path: string } } = {
    menu: { topic: 'menu', path: requestTo(api.menu.list, { slug }).path },
    zones: { topic: 'zones', path: requestTo(api.pricing.listZones, { slug }).path },
    screens: { topic: 'screens', path: requestTo(api.screens.list, { slug }).path },
    printers: { topic: 'printers', path: requestTo(api.printers.list, { slug }).path },
    notices: { topic: 'notices', path: requestTo(api.notices.list, { slug }).path },
    texts: { topic: 'texts', path: requestTo(api.texts.get, { slug }).path },
    cash: { topic: 'cash', path: requestTo(api.cash.holdings, { slug }).path },
  };
  return state.subscribe((now, before) => {
    for (const { topic, path } of Object.values(lists)) {
      if (versionOf(topic, now) !== versionOf(topic, before)) void refetch(client, path);
    }
  });
}
