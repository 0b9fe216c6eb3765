import { useMemo } from 'react';
import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import type { MenuItemDto } from '@/lib/api/menu';
import { api } from '@/lib/client/api';
import { modifiersWrittenIn } from '@/lib/domain/modifiers';
import { asWrittenIn } from '@/lib/domain/money';
import { useApiQuery } from '../ui/use-api-query';

const NO_MENU: MenuItemDto[] = [];

export function useMenu(): MenuItemDto[] {
  const { slug } = useOrderStore();
  return useApiQuery(api.menu.list, { slug }).data?.items ?? NO_MENU;
}

/** The menu for an order, which may be in a currency that the location has since left. */
export function useMenuIn(currency: string): MenuItemDto[] {
  const menu = useMenu();
  const menuCurrency = useOrdersState(({ location }) => location.currency);
  return useMemo(
    () =>
      menu.map((item) => ({
        ...item,
        price: asWrittenIn(item.price, menuCurrency, currency),
        modifiers: modifiersWrittenIn(item.modifiers, menuCurrency, currency),
      })),
    [menu, menuCurrency, currency],
  );
}

export function valuesOf(menu: MenuItemDto[], field: 'station' | 'category'): string[] {
  return [...new Set(menu.flatMap((item) => item[field] ?? []))].sort();
}

export function isSoldOut({ soldOutUntil }: MenuItemDto, nowMs: number): boolean {
  return soldOutUntil !== null && Date.parse(soldOutUntil) > nowMs;
}
