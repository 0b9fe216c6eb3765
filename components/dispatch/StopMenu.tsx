import { ArrowDown, ArrowUp, Bike, MapPin, UserMinus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import { runOf } from '@/lib/client/runs';
import { isOutForDelivery } from '@/lib/domain/runs';
import { showPrompt } from '../order/prompts';
import { withSelection } from '../order/selection';
import { MenuItem } from '../ui/Menu';
import { Sentence } from '../ui/UserText';
import { useRunCommands } from './run-commands';
import { usePlannedRun } from './use-plan';

/** All that a drag can do with a stop. */
export function StopMenuItems({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations();
  const commands = useRunCommands();
  const state = useOrdersState((all) => all);
  const { id, riderId } = order;
  const suggestedId = usePlannedRun(order)?.riderId;
  const peers = riderId
    ? runOf(state, riderId).filter((stop) => isOutForDelivery(stop) === isOutForDelivery(order))
    : [];
  const index = peers.findIndex((stop) => stop.id === id);

  return (
    <>
      {state.riders
        .filter((rider) => rider.isOnShift && rider.id !== riderId)
        .map((rider) => (
          <MenuItem
            key={rider.id}
            icon={Bike}
            onSelect={() => commands.give(withSelection(id), rider.id)}
          >
            <Sentence userTexts={[rider.name]}>
              {t('dispatch.giveTo', { name: rider.name })}
            </Sentence>
            {rider.id === suggestedId && (
              <span className="chip bg-accent-tint text-xs text-accent-ink">
                {t('dispatch.suggested')}
              </span>
            )}
          </MenuItem>
        ))}
      {index > 0 && (
        <MenuItem
          icon={ArrowUp}
          onSelect={() => commands.give([id], riderId, peers[index - 1]?.id)}
        >
          {t('dispatch.earlier')}
        </MenuItem>
      )}
      {index < peers.length - 1 && (
        <MenuItem
          icon={ArrowDown}
          onSelect={() => commands.give([id], riderId, peers[index + 2]?.id)}
        >
          {t('dispatch.later')}
        </MenuItem>
      )}
      {riderId && !isOutForDelivery(order) && (
        <MenuItem icon={UserMinus} onSelect={() => commands.give(withSelection(id), null)}>
          {t('dispatch.takeBack')}
        </MenuItem>
      )}
      <MenuItem icon={MapPin} onSelect={() => showPrompt({ kind: 'pin', orderId: id })}>
        {t('map.placeAddress')}
      </MenuItem>
    </>
  );
}
