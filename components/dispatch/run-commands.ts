import { useTranslations } from 'next-intl';
import { useMemo } from 'react';
import { toast } from 'sonner';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import type { Formats } from '@/lib/client/formats';
import type { OrderStore } from '@/lib/client/order-store';
import { roadsIn, runOf } from '@/lib/client/runs';
import { bestOrder, isOutForDelivery } from '@/lib/domain/runs';
import { focusCard } from '../order/card-focus';
import { useOrderCommands, type OrderCommands } from '../order/order-commands';
import type { Translate } from '../order/order-labels';
import { clearSelection } from '../order/selection';
import { useFormats } from '../ui/use-formats';

/** What a person can do to runs. A drag and its menu item both come here. */
export class RunCommands {
  constructor(
    private readonly store: OrderStore,
    private readonly commands: OrderCommands,
    private readonly t: Translate,
    private readonly formats: Formats,
  ) {}

  /** Gives orders to a rider, before one of their stops or else last. Null takes them back. */
  give(ids: readonly string[], riderId: string | null, beforeId?: string): void {
    const { t } = this;
    const state = this.store.state.getState();
    const rider = state.riders.find(({ id }) => id === riderId);
    const chosen = ids.flatMap((id) => state.orders.get(id) ?? []);
    const [first] = chosen;
    if (!first) return;
    if (rider && !rider.isOnShift)
      return void toast.error(t('dispatch.offShiftDrop', { name: rider.name }));
    const onTheRoad = rider ? undefined : chosen.find(isOutForDelivery);
    if (onTheRoad)
      return void toast.error(t('dispatch.onTheRoadDrop', { number: onTheRoad.displayNumber }));

    const run = rider ? runOf(state, rider.id) : [];
    const place = run.findIndex(({ id }) => id === beforeId);
    const others = (stops: OrderListDto[]): OrderListDto[] =>
      stops.filter(({ id }) => !ids.includes(id));
    const stops =
      place < 0
        ? [...others(run), ...chosen]
        : [...others(run.slice(0, place)), ...chosen, ...others(run.slice(place))];
    const values = { count: chosen.length, number: first.displayNumber, name: rider?.name ?? '' };
    const isReorder = chosen.every((order) => order.riderId === riderId);
    if (isReorder && (!rider || stops.every((stop, index) => stop === run[index]))) return;

    this.plan(
      riderId,
      stops,
      t(isReorder ? 'dispatch.reordered' : rider ? 'dispatch.given' : 'dispatch.takenBack', values),
    );
    clearSelection();
    focusCard(first.id);
  }

  /** Gives a planned run to its rider, after what they have on the road. */
  accept(riderId: string, run: OrderListDto[]): void {
    const state = this.store.state.getState();
    const added = run.filter((stop) => stop.riderId !== riderId);
    const others = runOf(state, riderId).filter(({ id }) => !run.some((stop) => stop.id === id));
    this.plan(
      riderId,
      [
        ...others.filter(isOutForDelivery),
        ...run,
        ...others.filter((stop) => !isOutForDelivery(stop)),
      ],
      this.t('dispatch.given', {
        count: added.length,
        number: added[0]?.displayNumber ?? '',
        name: state.riders.find(({ id }) => id === riderId)?.name ?? '',
      }),
    );
  }

  sortRun(riderId: string): void {
    const state = this.store.state.getState();
    const run = runOf(state, riderId);
    const best = bestOrder(run, state.positions[riderId] ?? null, roadsIn(state));
    if (best.every((stop, index) => stop === run[index])) toast(this.t('dispatch.alreadyBest'));
    else this.plan(riderId, best, this.t('dispatch.sorted'));
  }

  sendOut(riderId: string): void {
    const waiting = runOf(this.store.state.getState(), riderId).filter(
      (stop) => !isOutForDelivery(stop),
    );
    const ready = waiting.filter(({ status }) => status === 'READY').map(({ id }) => id);
    const left = waiting.filter(({ id }) => !ready.includes(id)).map((stop) => stop.displayNumber);
    this.commands.move(ready, 'PICKED_UP');
    if (left.length === 0) return;
    toast(this.t('dispatch.notReady', { count: left.length, numbers: this.formats.list(left) }));
  }

  private plan(riderId: string | null, stops: OrderListDto[], text: string): void {
    const before = this.store.state.getState();
    const earlier = [...new Set(stops.map((stop) => stop.riderId))].map((id) => ({
      id,
      stops: id ? runOf(before, id) : stops.filter((stop) => stop.riderId === null),
    }));
    this.submit(riderId, stops);
    this.commands.offerUndo(text, () => {
      const asPlanned = (stop: OrderListDto): OrderListDto =>
        stops.includes(stop) ? { ...stop, riderId } : stop;
      for (const run of earlier) this.submit(run.id, run.stops.map(asPlanned));
    });
  }

  private submit(riderId: string | null, stops: OrderListDto[]): void {
    const riderName =
      this.store.state.getState().riders.find(({ id }) => id === riderId)?.name ?? null;
    this.store.submit({
      kind: 'run',
      riderId,
      riderName,
      stops: stops.map((stop) => ({ orderId: stop.id, fromRiderId: stop.riderId })),
    });
  }
}

export function useRunCommands(): RunCommands {
  const store = useOrderStore();
  const commands = useOrderCommands();
  const t = useTranslations();
  const formats = useFormats();
  return useMemo(() => new RunCommands(store, commands, t, formats), [store, commands, t, formats]);
}
