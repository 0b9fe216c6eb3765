import { useTranslations } from 'next-intl';
import { toast } from 'sonner';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { LineDto, OrderListDto } from '@/lib/api/order';
import { changesAt, hasUnseenAllergy, isToCook, linesAt } from '@/lib/domain/tickets';
import { useOrderCommands } from '../order/order-commands';
import { hasWorkAt } from './rail';

interface Ticks {
  /** Acknowledges all that this station is shown as changed. */
  see: (order: OrderListDto) => void;
  /** Without `isDone`, acknowledges the lines' marks. */
  tick: (order: OrderListDto, lines: LineDto[], isDone?: boolean) => void;
  /** Finishes a ticket. One with nothing to cook is acknowledged instead, but an allergy never is. */
  bump: (order: OrderListDto) => void;
  recall: (order: OrderListDto) => void;
}

export function useTicks(station: string | null): Ticks {
  const t = useTranslations('kitchen');
  const store = useOrderStore();
  const commands = useOrderCommands();

  const tick: Ticks['tick'] = ({ id, version }, lines, isDone) =>
    store.submit({
      kind: 'tick',
      orderId: id,
      tick: { lineIds: lines.map((line) => line.id), version, isDone },
    });

  const see: Ticks['see'] = ({ id, version }) =>
    store.submit({ kind: 'see', orderId: id, sighting: { version, station } });

  return {
    see,
    tick,
    bump(order) {
      if (hasUnseenAllergy(order, station)) {
        return void toast.error(t('allergyFirst', { number: order.displayNumber }));
      }
      if (!hasWorkAt(order, station)) return see(order);
      const lines = linesAt(order, station);
      const unticked = lines.filter((line) => isToCook(order, line));
      tick(order, lines, true);
      if (changesAt(order, station).length > 0) see(order);
      commands.offerUndo(t('bumped', { number: order.displayNumber }), () =>
        tick(order, unticked.length > 0 ? unticked : lines, false),
      );
    },
    recall: (order) => tick(order, linesAt(order, station), false),
  };
}
