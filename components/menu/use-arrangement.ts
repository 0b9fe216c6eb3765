import { useState, useRef, useMemo } from 'react';
import { useQueryClient } from '@tanstack/react-query';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { MenuItemDto } from '@/lib/api/menu';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { refetch } from '@/lib/client/query-client';
import { arrange } from '@/lib/domain/menu-order';
import { useActionMutation } from '../ui/use-action-mutation';

type Place = Pick<MenuItemDto, 'id' | 'category'>;

export interface Arrangement {
  /** In their order, with any moves that are still on their way to the server. */
  dishes: MenuItemDto[];
  /** Takes all dishes in their new order, each with the category that it is to have. */
  rearrange: (places: Place[]) => void;
}

/** A move shows at once. Moves are sent in turn, and what the server then has takes their place. */
export function useArrangement(saved: MenuItemDto[]): Arrangement {
  const { slug } = useOrderStore();
  const client = useQueryClient();
  const send = useActionMutation();
  const [pending, setPending] = useState<Place[]>();
  const sending = useRef(Promise.resolve());

  const dishes = useMemo(() => {
    if (!pending) return saved;
    const places = new Map(pending.map(({ id, category }) => [id, { category }]));
    return arrange(
      saved.map((dish) => ({ ...dish, ...places.get(dish.id) })),
      [...places.keys()],
    );
  }, [saved, pending]);

  async function save(places: Place[]): Promise<void> {
    const before = new Map(dishes.map(({ id, category }) => [id, category]));
    for (const { id, category } of places.filter(
      (place) => before.get(place.id) !== place.category,
    )) {
      if (!(await send(requestTo(api.menu.edit, { slug, id, body: { category } })))) return;
    }
    const body = { dishIds: places.map(({ id }) => id) };
    await send(requestTo(api.menu.setOrder, { slug, body }));
  }

  function rearrange(places: Place[]): void {
    setPending(places);
    sending.current = sending.current.then(() => save(places));
    void sending.current
      .then(() => refetch(client, requestTo(api.menu.list, { slug }).path))
      .then(() => setPending((latest) => (latest === places ? undefined : latest)));
  }

  return { dishes, rearrange };
}
