import { useOrderStore } from '@/contexts/OrdersContext';
import type { MenuItemDto } from '@/lib/api/menu';
import { api } from '@/lib/client/api';
import { useApiQuery } from '../ui/use-api-query';

const NO_MENU: MenuItemDto[] = [];

export function useMenu(): MenuItemDto[] {
  const { slug } = useOrderStore();
  return useApiQuery(api.menu.list, { slug }).data?.items ?? NO_MENU;
}

export function valuesOf(menu: MenuItemDto[], field: 'station' | 'category'): string[] {
  return [...new Set(menu.flatMap((item) => item[field] ?? []))].sort();
}
