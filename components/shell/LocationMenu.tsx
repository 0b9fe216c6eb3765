import { ChevronDown, Menu as MenuIcon } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useMay, useOrdersState } from '@/contexts/OrdersContext';
import type { LocationDto } from '@/lib/api/location';
import { Menu, MenuChoice, MenuDivider, MenuItem } from '../ui/Menu';
import { BusyChoice } from './BusyMode';
import { useAllowedScreens } from './screens';

/** Switches location. Where the bar has no room for the screens, it lists those too. */
export function LocationMenu({ locations }: { locations: LocationDto[] }): ReactNode {
  const t = useTranslations('shell');
  const router = useRouter();
  const current = useOrdersState(({ location }) => location);
  const mayOperate = useMay('operate');
  const screens = useAllowedScreens();
  return (
    <Menu
      align="start"
      trigger={
        <button
          type="button"
          className="flex min-h-11 max-w-56 min-w-11 items-center gap-2 rounded-lg px-2 font-semibold hover:bg-hover sm:min-w-28 lg:max-xl:max-w-40"
        >
          <MenuIcon className="text-lg lg:hidden" />
          <span className="size-6 shrink-0 bg-[url(/icon.svg)] max-xl:hidden" />
          <span className="truncate">{current.name}</span>
          <ChevronDown className="text-soft max-lg:hidden" />
        </button>
      }
    >
      <div className="lg:hidden">
        {screens.map(({ name, href, icon }) => (
          <MenuItem key={name} icon={icon} onSelect={() => router.push(href)}>
            {t(`screens.${name}`)}
          </MenuItem>
        ))}
        <MenuDivider />
      </div>
      {mayOperate && (
        <div className="sm:hidden">
          <BusyChoice />
          <MenuDivider />
        </div>
      )}
      <MenuChoice
        label={t('locations')}
        value={current.slug}
        options={locations.map(({ id, slug, name }) => [
          slug,
          id === current.id ? current.name : name,
        ])}
        onChange={(slug) => router.push(`/l/${slug}/board`)}
      />
    </Menu>
  );
}
