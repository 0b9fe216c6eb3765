import { useTranslations } from 'next-intl';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { LineDto, OrderListDto } from '@/lib/api/order';
import { linesAt } from '@/lib/domain/tickets';
import { useOrderCommands } from '../order/order-commands';

interface Ticks {
  /** Without `isDone`, acknowledges the lines' marks. */
  tick: (order: OrderListDto, lines: LineDto[], isDone?: boolean) => void;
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

  return {
    tick,
    bump(order) {
      const lines = linesAt(order, station);
      const unticked = lines.filter(({ doneAt }) => !doneAt);
      tick(order, lines, true);
      commands.offerUndo(t('bumped', { number: order.displayNumber }), () =>
        tick(order, unticked.length > 0 ? unticked : lines, false),
      );
    },
    recall: (order) => tick(order, linesAt(order, station), false),
  };
}
