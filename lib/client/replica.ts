import type { BoardDto, StreamEvent } from '@/lib/api/board';
import type { LocationDto } from '@/lib/api/location';
import type { OrderListDto } from '@/lib/api/order';
import type { Role } from '@/lib/domain/roles';

/** What the server has confirmed. Messages may come twice, late or not at all. */
export class Replica {
  readonly orders = new Map<string, OrderListDto>();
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
    for (const order of board.orders) this.orders.set(order.id, order);
    this.seq = board.seq;
    this.location = board.location;
    this.role = board.role;
    this.needsSnapshot = false;
    for (const order of newer) this.merge(order);
  }

  /** Takes an order from a reply or an event, unless a newer state of it is known. */
  merge(order: OrderListDto): void {
    const knownSeq = Math.max(this.seq, this.orders.get(order.id)?.seq ?? 0);
    if (order.seq > knownSeq) this.orders.set(order.id, order);
  }

  apply(event: StreamEvent): void {
    if (this.needsSnapshot) return;
    if (event.type === 'heartbeat') {
      this.needsSnapshot = event.data.seq > this.seq;
    } else if (event.type === 'reset' || event.seq > this.seq + 1) {
      this.needsSnapshot = true;
    } else if (event.seq > this.seq) {
      if (event.type === 'order') this.merge(event.data);
      if (event.type === 'location') this.location = event.data;
      this.seq = event.seq;
    }
  }

  toBoard(serverTime: string): BoardDto {
    const { seq, location, role } = this;
    return { seq, location, role, serverTime, orders: [...this.orders.values()] };
  }
}
