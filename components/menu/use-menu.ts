import type { MenuItemDto } from '@/lib/api/menu';
import { useTopic } from '../ui/use-topic';

const NO_MENU: MenuItemDto[] = [];

export function useMenu(): MenuItemDto[] {
  return useTopic<{ items: MenuItemDto[] }>('menu').data?.items ?? NO_MENU;
}

export function valuesOf(menu: MenuItemDto[], field: 'station' | 'category'): string[] {
  return [...new Set(menu.flatMap((item) => item[field] ?? []))].sort();
}

export function isSoldOut({ soldOutUntil }: MenuItemDto, nowMs: number): boolean {
  return soldOutUntil !== null && Date.parse(soldOutUntil) > nowMs;
}
