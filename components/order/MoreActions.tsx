import {
  ArrowDown,
  ArrowUp,
  ArrowUpToLine,
  DoorClosed,
  Ellipsis,
  Printer,
  TimerReset,
} from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useMay, useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import { placeBeside } from '@/lib/client/place-beside';
import { isFinished } from '@/lib/domain/order-status';
import { MINUTE_MS } from '@/lib/domain/time';
import { IconButton } from '../ui/Button';
import { Menu, MenuDivider, MenuItem } from '../ui/Menu';
import { useOrderCommands } from './order-commands';
import { showPrompt } from './prompts';
import { useRescheduling } from './use-rescheduling';
import { isOutForDelivery } from '@/lib/domain/runs';

const NUDGES_MINUTES = [5, -5];

/** Printing, and a tap for each thing that is otherwise a drag: a place in the column, and the times. */
export function MoreActions({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations();
  const store = useOrderStore();
  const commands = useOrderCommands();
  const reschedule = useRescheduling();
  const column = useOrdersState(({ ordersByStatus }) => ordersByStatus[order.status]);
  const isOpen = !isFinished(order.status);
  const mayReschedule = useMay('operate') && isOpen;
  const index = column.findIndex(({ id }) => id === order.id);
  if (index < 0) return null;

  const { promisedAt, prepMinutes } = order;
  const places = [
    { key: 'toTop', icon: ArrowUpToLine, to: 0 },
    { key: 'up', icon: ArrowUp, to: index - 1 },
    { key: 'down', icon: ArrowDown, to: index + 1 },
  ] as const;

  function place(to: number): void {
    const undo = placeBeside(
      store,
      [order.id],
      column[to]?.id ?? '',
      to > index ? 'after' : 'before',
    );
    commands.offerUndo(
      t('board.drag.placed', {
        number: order.displayNumber,
        position: to + 1,
        count: column.length,
      }),
      undo,
    );
  }

  return (
    <Menu trigger={<IconButton tone="plain" label={t('order.more')} icon={Ellipsis} />}>
      <MenuItem icon={Printer} onSelect={() => showPrompt({ kind: 'print', orderId: order.id })}>
        {t('printing.print')}
      </MenuItem>
      {mayReschedule && isOutForDelivery(order) && (
        <MenuItem
          icon={DoorClosed}
          onSelect={() => showPrompt({ kind: 'failedDelivery', orderId: order.id })}
        >
          {t(order.redelivery ? 'failedDelivery.change' : 'failedDelivery.report')}
        </MenuItem>
      )}
      {places
        .filter(({ to }) => isOpen && to !== index && column[to])
        .map(({ key, icon, to }) => (
          <MenuItem key={key} icon={icon} onSelect={() => place(to)}>
            {t(`order.place.${key}`)}
          </MenuItem>
        ))}
      {mayReschedule && (
        <>
          <MenuDivider />
          {NUDGES_MINUTES.map((by) => (
            <MenuItem
              key={by}
              icon={TimerReset}
              onSelect={() =>
                reschedule(order, {
                  prepMinutes,
                  promisedAt: new Date(Date.parse(promisedAt) + by * MINUTE_MS).toISOString(),
                })
              }
            >
              {t(by > 0 ? 'timeline.promiseLater' : 'timeline.promiseEarlier', {
                count: Math.abs(by),
              })}
            </MenuItem>
          ))}
          {NUDGES_MINUTES.map((by) => (
            <MenuItem
              key={by}
              icon={TimerReset}
              disabled={prepMinutes + by < 1}
              onSelect={() => reschedule(order, { promisedAt, prepMinutes: prepMinutes + by })}
            >
              {t('timeline.prepareFor', { count: Math.max(0, prepMinutes + by) })}
            </MenuItem>
          ))}
        </>
      )}
    </Menu>
  );
}
