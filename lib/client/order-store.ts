import { createStore, type StoreApi } from 'zustand/vanilla';
import type { BoardDto, Heartbeat, Positions, StreamEvent } from '@/lib/api/board';
import type { LocationDto } from '@/lib/api/location';
import type { OrderListDto } from '@/lib/api/order';
import type { RiderDto } from '@/lib/api/riders';
import type { Role } from '@/lib/domain/roles';
import { SECOND_MS } from '@/lib/domain/time';
import { readAnswer, type Rejection } from './answers';
import { PRIVATE } from './device-storage';
import { requestFor, type Intent } from './intents';
import { LiveLink, SILENCE_MS } from './live-link';
import { EMPTY_VIEW, expiredIn, viewOf, type OrderView } from './order-view';
import { Outbox } from './outbox';
import { Replica, type Revisions } from './replica';
import { serverNow, setServerTime } from './server-clock';
import { UndoTargets } from './undo-targets';
import { keepReply, recallReply } from './kept-replies';

const FRESH_MS = SECOND_MS;

export interface OrdersState extends OrderView {
  location: LocationDto;
  role: Role;
  /** Their own `position` is not kept current: read `positions`. */
  riders: readonly RiderDto[];
  positions: Positions;
  revisions: Revisions;
  isLoaded: boolean;
  connection: 'connecting' | 'live' | 'stale' | 'denied';
  /** While denied: the credential itself has ended, not only its access to this location. */
  isSignedOut: boolean;
  /** False while the server can read its database but not write to it. */
  isSaving: boolean;
  /** While stale: the server's time when it was last heard from. */
  dataTimeMs: number | null;
}

export interface Viewpoint {
  location: LocationDto;
  role: Role;
  viewerId: string;
}

/** One location's orders on one screen: the replica, the pending actions and the link that feeds them. */
export class OrderStore {
  readonly state: StoreApi<OrdersState>;
  readonly slug: string;
  readonly viewerId: string;
  private readonly replica: Replica;
  private readonly outbox: Outbox<Intent>;
  private readonly undoTargets = new UndoTargets();
  private readonly cacheKey: string;
  private readonly rejectionListeners = new Set<(rejections: Rejection[]) => void>();
  private readonly arrivals = new WeakMap<OrderListDto, number>();
  private link: LiveLink | undefined;
  private heardAtMs = 0;
  private dataTimeMs: number | null = null;

  constructor({ location, role, viewerId }: Viewpoint) {
    this.slug = location.slug;
    this.viewerId = viewerId;
    this.replica = new Replica(location, role);
    this.cacheKey = `${PRIVATE}board:${location.id}:${viewerId}`;
    this.state = createStore<OrdersState>(() => ({
      ...EMPTY_VIEW,
      location,
      role,
      riders: [],
      positions: {},
      revisions: this.replica.revisions,
      isLoaded: false,
      connection: 'connecting',
      isSignedOut: false,
      isSaving: true,
      dataTimeMs: null,
    }));
    this.outbox = new Outbox({
      owner: `${location.id}:${viewerId}`,
      prepare: (intent) => this.undoTargets.aim(intent, this.replica.orders),
      requestFor: (intent) => requestFor(intent, this.slug),
      onAnswer: ({ intent, atMs }, reply) => {
        const { orders, rejections } = readAnswer(intent, reply);
        const changed = orders.filter(
          ({ id }) => !rejections.some(({ orderId }) => orderId === id),
        );
        this.undoTargets.learn(atMs, changed);
        this.accept(orders);
        if (rejections.length > 0) for (const listen of this.rejectionListeners) listen(rejections);
      },
    });
  }

  /** Returns the way to disconnect. */
  connect(): () => void {
    this.heardAtMs = Date.now();
    this.outbox.open();
    this.refresh();
    const link = new LiveLink(this.slug, {
      cursor: () => (this.replica.needsSnapshot ? null : this.replica.seq),
      onSnapshot: (board) => this.load(board),
      onEvents: (events) => this.follow(events),
      onDenied: (isSignedOut) => this.state.setState({ connection: 'denied', isSignedOut }),
    });
    this.link = link;
    const watchdog = setInterval(() => this.checkSilence(), SECOND_MS);
    return () => {
      clearInterval(watchdog);
      link.close();
      this.outbox.close();
    };
  }

  wake(): void {
    this.checkSilence();
    this.link?.wake();
    this.outbox.hurry();
  }

  /** Shows an action at once, and sees to it that the server gets it. */
  submit(intent: Intent, idempotencyKey?: string): void {
    this.outbox.add(intent, serverNow(), idempotencyKey);
    this.refresh();
  }

  /** Takes orders from a reply, ahead of their events. */
  accept(orders: OrderListDto[]): void {
    for (const order of orders) this.replica.merge(order);
    this.refresh();
  }

  onRejection(listener: (rejections: Rejection[]) => void): () => void {
    this.rejectionListeners.add(listener);
    return () => this.rejectionListeners.delete(listener);
  }

  /** Whether this state of an order has just come from somewhere else. */
  isNews(order: OrderListDto): boolean {
    return Date.now() - (this.arrivals.get(order) ?? 0) < FRESH_MS;
  }

  /** Keeps the board on the device, for a reload that finds no server. */
  saveForOffline(): void {
    if (this.dataTimeMs === null || this.state.getState().connection === 'denied') return;
    keepReply(this.cacheKey, this.replica.toBoard(new Date(this.dataTimeMs).toISOString()));
  }

  private load(board: BoardDto): void {
    this.replica.load(board);
    setServerTime(board.serverTime);
    this.markHeard();
    this.refresh({ isLoaded: true });
  }

  private follow(events: StreamEvent[]): void {
    const { pendingIds } = this.state.getState();
    const before = this.replica.seq;
    for (const event of events) {
      this.replica.apply(event);
      if (event.type === 'positions') this.state.setState({ positions: this.replica.positions });
      if (event.type === 'heartbeat') this.takeHeartbeat(event.data);
      if (event.type === 'order' && !pendingIds.has(event.data.id)) {
        this.arrivals.set(event.data, Date.now());
      }
    }
    if (!this.replica.needsSnapshot) this.markHeard();
    const expired = expiredIn(this.state.getState(), serverNow());
    for (const order of expired) {
      if (this.replica.orders.get(order.id) === order) this.replica.orders.delete(order.id);
    }
    if (this.replica.seq !== before || expired.length > 0) this.refresh();
  }

  private takeHeartbeat({ serverTime, isSaving }: Heartbeat): void {
    setServerTime(serverTime);
    if (isSaving === this.state.getState().isSaving) return;
    this.state.setState({ isSaving });
    if (isSaving) this.outbox.hurry();
  }

  private markHeard(): void {
    this.heardAtMs = Date.now();
    this.dataTimeMs = serverNow();
    if (this.state.getState().connection === 'live') return;
    this.state.setState({ connection: 'live' });
    this.outbox.hurry();
  }

  private checkSilence(): void {
    this.link?.dropIfSilent();
    const { connection, isLoaded } = this.state.getState();
    const isSilent = Math.abs(Date.now() - this.heardAtMs) > SILENCE_MS;
    if (!isSilent || connection === 'stale' || connection === 'denied') return;

    if (isLoaded) this.saveForOffline();
    const cached = isLoaded ? undefined : recallReply<BoardDto>(this.cacheKey);
    if (cached) {
      this.replica.load(cached);
      this.replica.needsSnapshot = true;
      this.dataTimeMs = Date.parse(cached.serverTime);
    }
    this.refresh({
      connection: 'stale',
      dataTimeMs: this.dataTimeMs,
      isLoaded: isLoaded || !!cached,
    });
  }

  private refresh(also?: Partial<OrdersState>): void {
    const { orders, location, role, riders, revisions } = this.replica;
    this.state.setState((shown) => ({
      ...viewOf(orders, this.outbox.actions, shown),
      location,
      role,
      riders,
      revisions,
      ...also,
    }));
  }
}
