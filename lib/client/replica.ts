import type { BoardDto, Positions, StreamEvent, Topic } from '@/lib/api/board';
import type { LocationDto } from '@/lib/api/location';
import type { OrderListDto } from '@/lib/api/order';
import type { RiderDto } from '@/lib/api/riders';
import type { Role } from '@/lib/domain/roles';

export type Revisions = Partial<Record<Topic, number>> & { all: number };

function withRider(riders: readonly RiderDto[], rider: RiderDto): RiderDto[] {
  const index = riders.findIndex(({ id }) => id === rider.id);
  return (index < 0 ? [...riders, rider] : riders.with(index, rider)).filter(
    ({ isRemoved }) => !isRemoved,
  );
}

/** A cached board or a repeated reply can date from version 0.1.0, which lacked these fields. */
function upgraded(order: OrderListDto): OrderListDto {
  const added = {
    ticketChanges: [],
    isCashSettled: false,
    deliveryProblem: null,
    redelivery: null,
  };
  return order.ticketChanges ? order : { ...order, ...added };
}

/** What the server has confirmed. Messages may come twice, late or not at all. */
export class Replica {
  readonly orders = new Map<string, OrderListDto>();
  /** Replaced, never changed in place, so that screens can compare them. */
  riders: readonly RiderDto[] = [];
  positions: Positions = {};
  /** The seq at which each list last changed. A snapshot counts as a change to all. */
  revisions: Revisions = { all: -1 };
  /** Everything up to this seq is in. */
  seq = 0;
  /** Until the first snapshot, and after a gap. */
  needsSnapshot = true;

  constructor(
    public location: LocationDto,
    public role: Role,
  ) {}

  load(board: BoardDto): void {
    // A reply can be newer than a snapshot that was slow to arrive. A log that has gone backwards
    // means a restored backup, and then nothing that we hold counts.
    const newer = board.seq < this.seq ? [] : [...this.orders.values()];
    this.orders.clear();
    for (const order of board.orders) this.orders.set(order.id, upgraded(order));
    this.seq = board.seq;
    this.location = board.location;
    this.role = board.role;
    this.riders = board.riders;
    this.revisions = { all: board.seq };
    this.needsSnapshot = false;
    for (const order of newer) this.merge(order);
  }

  /** Takes an order from a reply or an event, unless a newer state of it is known. */
  merge(order: OrderListDto): void {
    const knownSeq = Math.max(this.seq, this.orders.get(order.id)?.seq ?? 0);
    // A reply also brings the history, which no event would keep current.
    if (order.seq > knownSeq)
      this.orders.set(
        order.id,
        upgraded('history' in order ? { ...order, ...{ history: undefined } } : order),
      );
  }

  apply(event: StreamEvent): void {
    if (this.needsSnapshot) return;
    if (event.type === 'positions') {
      this.positions = event.data;
    } else if (event.type === 'heartbeat') {
      this.needsSnapshot = event.data.seq > this.seq;
    } else if (event.type === 'reset' || event.seq > this.seq + 1) {
      this.needsSnapshot = true;
    } else if (event.seq > this.seq) {
      if (event.type === 'order') this.merge(event.data);
      if (event.type === 'location') this.location = event.data;
      if (event.type === 'rider') this.riders = withRider(this.riders, event.data);
      if (event.type === 'changed')
        this.revisions = { ...this.revisions, [event.data.topic]: event.seq };
      this.seq = event.seq;
    }
  }

  toBoard(serverTime: string): BoardDto {
    const { seq, location, role } = this;
    const riders = this.riders.map((rider) => ({ ...rider, position: null }));
    return { seq, location, role, riders, serverTime, orders: [...this.orders.values()] };
  }
}
