import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { serverNow } from '@/lib/client/server-clock';
import { addDays, businessDayOf, fromWallClock } from '@/lib/domain/business-day';
import { isSoldOut, type Option } from '@/lib/domain/menu';
import { HOUR_MS } from '@/lib/domain/time';
import { Button } from '../ui/Button';
import { Menu, MenuItem, MenuLabel } from '../ui/Menu';
import { useActionMutation } from '../ui/use-action-mutation';
import { useCoarseNow } from '../ui/use-clock';
import { useFormats } from '../ui/use-formats';

interface Props {
  item: Pick<Option, 'id' | 'name' | 'soldOutUntil'>;
  /** If the item is an option and not a dish. */
  groupId?: string;
}

/** "Sold out" always has an end, because nobody remembers to switch it back. */
export function SoldOutMenu({ item, groupId }: Props): ReactNode {
  const t = useTranslations('menu');
  const formats = useFormats();
  const send = useActionMutation();
  const { slug } = useOrderStore();
  const location = useOrdersState((state) => state.location);
  const isOut = isSoldOut(item, useCoarseNow());
  function set(until: Date | null): void {
    const body = { until: until?.toISOString() ?? null };
    void send(
      groupId
        ? requestTo(api.menu.setOptionSoldOut, { slug, id: groupId, optionId: item.id, body })
        : requestTo(api.menu.setSoldOut, { slug, id: item.id, body }),
    );
  }
  const inDays = (days: number): Date =>
    fromWallClock(
      `${addDays(businessDayOf(serverNow(), location), days)}T${location.dayStartsAt}`,
      location.timeZone,
    );

  return (
    <Menu
      trigger={
        <Button tone={isOut ? 'danger' : 'plain'}>
          <span className="sr-only">{item.name}: </span>
          {isOut
            ? t('soldOutUntil', { time: formats.dateTime(item.soldOutUntil ?? 0) })
            : t('onSale')}
        </Button>
      }
    >
      {isOut && <MenuItem onSelect={() => set(null)}>{t('backOnSale')}</MenuItem>}
      <MenuLabel>{t('soldOut')}</MenuLabel>
      <MenuItem onSelect={() => set(new Date(serverNow() + HOUR_MS))}>{t('forAnHour')}</MenuItem>
      <MenuItem onSelect={() => set(inDays(1))}>{t('forToday')}</MenuItem>
      <MenuItem onSelect={() => set(inDays(7))}>{t('forAWeek')}</MenuItem>
    </Menu>
  );
}
