import { useQueryClient } from '@tanstack/react-query';
import { useEffect } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import { followTopics } from '@/lib/client/follow-topics';

/** Keeps the menu, screens, printers and notices current, wherever they are shown. */
export function FollowTopics(): null {
  const store = useOrderStore();
  const client = useQueryClient();
  useEffect(() => followTopics(store, client), [store, client]);
  return null;
}
