import {
  Bike,
  ChartColumn,
  ChartGantt,
  ChefHat,
  Columns3,
  History,
  Settings,
  type LucideIcon,
} from 'lucide-react';
import { usePathname } from 'next/navigation';
import { create } from 'zustand';
import { useOrdersState } from '@/contexts/OrdersContext';
import type { ScreenDto } from '@/lib/api/screens';
import { may, type Permission } from '@/lib/domain/roles';

const SCREENS = [
  { name: 'board', icon: Columns3, needs: 'work' },
  { name: 'kitchen', icon: ChefHat, needs: 'work' },
  { name: 'dispatch', icon: Bike, needs: 'operate' },
  { name: 'timeline', icon: ChartGantt, needs: 'operate' },
  { name: 'history', icon: History, needs: 'operate' },
  { name: 'reports', icon: ChartColumn, needs: 'manage' },
  { name: 'settings', icon: Settings, needs: 'manage' },
] as const satisfies { name: string; icon: LucideIcon; needs: Permission }[];

export type Screen = (typeof SCREENS)[number];

/** The saved screen on show. The shell lies outside the page, and learns of it here. */
export const useShownScreen = create<{ screen: ScreenDto | null }>(() => ({ screen: null }));

export function usePagePath(page: string): string {
  return `/l/${useOrdersState(({ location }) => location.slug)}/${page}`;
}

export function useAllowedScreens(): (Screen & { href: string })[] {
  const role = useOrdersState((state) => state.role);
  const root = usePagePath('');
  return SCREENS.filter(({ needs }) => may(role, needs)).map((screen) => ({
    ...screen,
    href: root + screen.name,
  }));
}

export function useScreenName(): Screen['name'] {
  const segment = usePathname().split('/')[3];
  const view = useShownScreen(({ screen }) => screen?.view);
  return SCREENS.find(({ name }) => name === (view ?? segment))?.name ?? 'settings';
}
