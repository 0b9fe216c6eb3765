import { CirclePause, Plus } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useMay } from '@/contexts/OrdersContext';
import type { LocationDto } from '@/lib/api/location';
import { FilterMenu } from '../kanban/FilterMenu';
import { showPrompt } from '../order/prompts';
import { buttonClass } from '../ui/Button';
import { AccountMenu, type Viewer } from './AccountMenu';
import { BusyMode } from './BusyMode';
import { ConnectionIndicator } from './Connection';
import { LocationMenu } from './LocationMenu';
import { useAllowedScreens, useScreenName } from './screens';
import { SearchBox } from './SearchBox';
import { SoundControl } from './SoundControl';
import { useParked } from '../order-form/use-parked';

/** On a tablet each label goes under its icon, which leaves room for all of them in any language. */
function ScreenLinks(): ReactNode {
  const t = useTranslations('shell');
  const current = useScreenName();
  return (
    <nav aria-label={t('screens.title')} className="flex max-lg:hidden">
      {useAllowedScreens().map(({ name, href, icon: Icon }) => (
        <Link
          key={name}
          href={href}
          prefetch={false}
          title={t(`screens.${name}`)}
          aria-current={name === current ? 'page' : undefined}
          className={`${buttonClass('quiet', 'px-1.5 xl:px-2 min-[115rem]:px-3')} aria-[current]:bg-lane aria-[current]:text-ink max-[115rem]:flex-col max-[115rem]:gap-0.5 max-[115rem]:text-xs max-[115rem]:font-medium`}
        >
          <Icon className="text-base" />
          <span className="max-[70rem]:sr-only">{t(`screens.${name}`)}</span>
        </Link>
      ))}
    </nav>
  );
}

/** It counts the parked orders, which nobody else can see and so must not be forgotten. */
function NewOrderButton(): ReactNode {
  const t = useTranslations();
  const [count] = useParked();
  return (
    <button
      type="button"
      title={count > 0 ? t('orderForm.parkedCount', { count }) : undefined}
      className={`${buttonClass('primary', 'sm:px-3.5')} relative`}
      onClick={() => showPrompt({ kind: 'new' })}
    >
      <Plus className="text-base" />
      {/* Blocked sound must be spelled out, so on a tablet other labels make room for it. */}
      <span className="max-sm:sr-only lg:max-xl:group-has-data-[sound=blocked]:sr-only">
        {t('shell.newOrder')}
      </span>
      {count > 0 && (
        <span
          aria-hidden
          className="absolute -top-1 -right-1 chip border border-warn bg-warn-tint text-xs text-warn"
        >
          <CirclePause />
          {count}
        </span>
      )}
    </button>
  );
}

export function TopBar({
  viewer,
  locations,
}: {
  viewer: Viewer;
  locations: LocationDto[];
}): ReactNode {
  const screen = useScreenName();
  const mayCreate = useMay('create');
  return (
    <div className="group relative flex h-14 items-center border-b bg-surface px-1 sm:gap-1 sm:px-2">
      <LocationMenu locations={locations} />
      <ScreenLinks />
      <div className="flex-1" />
      {['board', 'kitchen', 'timeline', 'history'].includes(screen) && (
        <>
          <SearchBox />
          {screen !== 'history' && <FilterMenu />}
        </>
      )}
      {mayCreate && <NewOrderButton />}
      <BusyMode />
      <SoundControl />
      <ConnectionIndicator />
      <AccountMenu {...viewer} />
    </div>
  );
}
