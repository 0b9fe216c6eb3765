import { BellRing, CalendarClock, CircleSlash, History } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrders } from '@/contexts/OrdersContext';
import { useLook } from '@/contexts/ScreenContext';
import type { OrderListDto } from '@/lib/api/order';
import { replaceParams } from '@/lib/client/url-state';
import { linesAt } from '@/lib/domain/tickets';
import { SoldOutDialog } from '../menu/SoldOutDialog';
import { useMenu, valuesOf } from '../menu/use-menu';
import { Button } from '../ui/Button';
import { Menu, MenuItem } from '../ui/Menu';
import { Segmented } from '../ui/Segmented';
import { useShortcuts } from '../ui/use-shortcuts';
import { Joined } from '../ui/UserText';
import { recallsOf } from './rail';
import { useTicks } from './use-ticks';

interface Props {
  station: string | null;
  /** The tickets with a change that this screen has not acknowledged. */
  changed: OrderListDto[];
}

function scrollTo({ id }: OrderListDto): void {
  document.querySelector(`[data-order-id="${id}"]`)?.scrollIntoView({ block: 'nearest' });
}

export function KitchenBar({ station, changed }: Props): ReactNode {
  const t = useTranslations();
  const { ordersByStatus } = useOrders();
  const menu = useMenu();
  const isFixed = useLook() !== null;
  const { recall } = useTicks(station);
  const [isListingMenu, setListingMenu] = useState(false);
  const stations = valuesOf(menu, 'station');
  const recalls = recallsOf(ordersByStatus, station);
  const scheduled = ordersByStatus.CONFIRMED.filter(({ releaseAt }) => releaseAt).length;
  useShortcuts({ r: () => recalls[0] && recall(recalls[0]) });

  return (
    <div className="relative flex shrink-0 items-center gap-1 px-2.5 pt-2 pb-0.5 max-sm:flex-wrap sm:gap-2">
      {isFixed || stations.length === 0 ? (
        <p className="truncate pl-1 text-lg font-semibold max-sm:flex-1">
          {station ?? t('kitchen.expo')}
        </p>
      ) : (
        <div className="flex overflow-x-auto max-sm:flex-1">
          <Segmented
            label={t('kitchen.station')}
            value={station ?? ''}
            options={[['', t('kitchen.expo')], ...stations.map((name) => [name, name] as const)]}
            onChange={(picked) => replaceParams({ station: picked })}
          />
        </div>
      )}
      {changed[0] && (
        <Button
          tone="danger"
          className="max-sm:order-last max-sm:w-full"
          icon={BellRing}
          onClick={() => changed[0] && scrollTo(changed[0])}
        >
          {t('kitchen.changed', { count: changed.length, number: changed[0].displayNumber })}
        </Button>
      )}
      <p className="ml-auto flex items-center gap-1.5 whitespace-nowrap text-soft sm:px-2">
        {scheduled > 0 && <CalendarClock />}
        {scheduled > 0 && t('kitchen.scheduled', { count: scheduled })}
      </p>
      {menu.length > 0 && (
        <Button icon={CircleSlash} onClick={() => setListingMenu(true)}>
          <span className="max-sm:sr-only">{t('menu.soldOut')}</span>
        </Button>
      )}
      <Menu
        trigger={
          <Button icon={History} disabled={recalls.length === 0}>
            <span className="max-sm:sr-only">{t('kitchen.recall')}</span>
          </Button>
        }
      >
        {recalls.map((order) => (
          <MenuItem key={order.id} onSelect={() => recall(order)}>
            <b>#{order.displayNumber}</b>
            <span className="truncate text-soft">
              <Joined parts={linesAt(order, station).map(({ name }) => name)} by=", " />
            </span>
          </MenuItem>
        ))}
      </Menu>
      {isListingMenu && <SoldOutDialog onClose={() => setListingMenu(false)} />}
    </div>
  );
}
