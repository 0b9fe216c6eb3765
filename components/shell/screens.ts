import { Bike, Columns3, Settings, type LucideIcon } from 'lucide-react';
import { usePathname } from 'next/navigation';
import { useOrdersState } from '@/contexts/OrdersContext';
import { may, type Permission } from '@/lib/domain/roles';

const SCREENS = [
  { name: 'board', icon: Columns3, needs: 'work' },
  { name: 'dispatch', icon: Bike, needs: 'operate' },
  { name: 'settings', icon: Settings, needs: 'manage' },
] as const satisfies { name: string; icon: LucideIcon; needs: Permission }[];

export type Screen = (typeof SCREENS)[number];

export function useAllowedScreens(): (Screen & { href: string })[] {
  const role = useOrdersState((state) => state.role);
  const slug = useOrdersState(({ location }) => location.slug);
  return SCREENS.filter(({ needs }) => may(role, needs)).map((screen) => ({
    ...screen,
    href: `/l/${slug}/${screen.name}`,
  }));
}

export function useScreenName(): Screen['name'] {
  const segment = usePathname().split('/')[3];
  return SCREENS.find(({ name }) => name === segment)?.name ?? 'board';
}
