import { createStore } from 'zustand/vanilla';
import type { Problem } from '@/lib/api/problem';
import type { DoorstepReport } from '@/lib/api/proof';
import type { RiderPage, RiderReport, RiderStop } from '@/lib/api/rider-page';
import type { OrderStatus } from '@/lib/domain/order-status';
import { api } from './api';
import { requestTo, type ApiRequest } from './api-request';
import { PRIVATE } from './device-storage';
import { Outbox } from './outbox';
import { PhotoOutbox } from './photo-outbox';
import { Poller } from './poller';
import { serverNow } from './server-clock';
import { DECISION, NEW_STOP, StopNews } from './stop-news';
import { NO_FAILURE } from '../domain/failed-delivery';

export type Tap =
  | { kind: 'shift'; isOnShift: boolean }
  | { kind: 'step'; orderId: string; number: string; report: RiderReport };

type Step = Exclude<RiderReport['step'], 'brought_back'>;

const STEPS: Record<Step, [from: OrderStatus, outcome: Partial<RiderStop>]> = {
  picked_up: ['READY', { status: 'PICKED_UP' }],
  delivered: ['PICKED_UP', { status: 'DELIVERED', alert: null, ...NO_FAILURE }],
  undelivered: ['PICKED_UP', { alert: 'UNDELIVERED', deliveryProblem: '', redelivery: null }],
  undo_pick_up: ['PICKED_UP', { status: 'READY', alert: null, ...NO_FAILURE }],
  undo_delivery: ['DELIVERED', { status: 'PICKED_UP' }],
};

export function withTap(page: RiderPage, tap: Tap): RiderPage {
  if (tap.kind === 'shift') return { ...page, isOnShift: tap.isOnShift };
  if (tap.report.step === 'brought_back')
    return { ...page, stops: page.stops.filter(({ id }) => id !== tap.orderId) };
  const [from, outcome] = STEPS[tap.report.step];
  const undone = page.proofs.find(
    ({ orderId }) => orderId === tap.orderId && tap.report.step === 'undo_delivery',
  );
  return {
    ...page,
    proofs: page.proofs.filter((proof) => proof !== undone),
    stops: page.stops.map((stop) =>
      stop.id === tap.orderId && stop.status === from
        ? { ...stop, ...outcome, ...undone?.before }
        : stop,
    ),
  };
}

type Doorstep = Omit<DoorstepReport, 'photoId'> & { note: string; jpeg?: ArrayBuffer };

interface Taps {
  pending: Tap[];
  /** Kept until the rider has read them. */
  refused: { tap: Tap; problem: Problem }[];
}

/** A rider's page: what the server last said, and the taps that it has not answered. */
export class RiderStore {
  readonly poller: Poller<RiderPage>;
  readonly newStops: StopNews;
  readonly decisions: StopNews;
  readonly photos: PhotoOutbox;
  readonly taps = createStore<Taps>(() => ({ pending: [], refused: [] }));
  private readonly outbox: Outbox<Tap>;

  constructor(token: string, page: RiderPage) {
    this.poller = new Poller(
      requestTo(api.links.riderPage, { token }),
      page,
      `${PRIVATE}rider:${page.id}`,
    );
    this.newStops = new StopNews(NEW_STOP, this.poller.state, `${PRIVATE}new-stops:${page.id}`);
    this.decisions = new StopNews(DECISION, this.poller.state, `${PRIVATE}decisions:${page.id}`);
    this.photos = new PhotoOutbox({
      token,
      riderId: page.id,
      isAnnounced: (photoId) =>
        !this.outbox.actions.some(
          ({ intent }) => intent.kind === 'step' && intent.report.photoId === photoId,
        ),
      onSent: () => this.poller.update((data) => data),
    });
    this.outbox = new Outbox({
      owner: `rider:${page.id}`,
      requestFor: (tap): ApiRequest =>
        tap.kind === 'shift'
          ? requestTo(api.links.switchShift, { token, body: tap })
          : requestTo(api.links.report, { token, id: tap.orderId, body: tap.report }),
      onAnswer: ({ intent: tap }, reply) => {
        const isTaken = reply.ok || reply.problem.code === 'tip_refused';
        this.poller.update((data) => (isTaken ? withTap(data, tap) : data));
        if (!reply.ok)
          this.taps.setState(({ refused }) => ({
            refused: [...refused, { tap, problem: reply.problem }],
          }));
        this.showPending();
        this.photos.hurry();
      },
    });
  }

  connect(): () => void {
    this.outbox.open();
    void this.photos.open();
    this.showPending();
    const stop = this.poller.start();
    // After the start, which may put back a page that the device kept: its stops are not new.
    const watches = [this.newStops.watch(), this.decisions.watch()];
    return () => {
      for (const stopWatching of watches) stopWatching();
      stop();
      this.outbox.close();
      this.photos.close();
    };
  }

  switchShift(isOnShift: boolean): void {
    this.add({ kind: 'shift', isOnShift });
  }

  report(stop: RiderStop, step: RiderReport['step'], note?: string): void {
    this.addStep(stop, { step, note });
  }

  /** "Delivered", with what the rider added to it. */
  deliver(stop: RiderStop, { jpeg, ...said }: Doorstep): void {
    this.addStep(stop, {
      ...said,
      step: 'delivered',
      photoId: jpeg && this.photos.add(stop, jpeg),
    });
  }

  private addStep(stop: RiderStop, report: RiderReport): void {
    const { id, displayNumber, amountDue, payment } = stop;
    const shown = report.step === 'delivered' ? { amountDue, method: payment.method } : undefined;
    this.add({
      kind: 'step',
      orderId: id,
      number: displayNumber,
      report: { ...report, shown, at: new Date(serverNow()).toISOString() },
    });
  }

  private add(tap: Tap): void {
    this.outbox.add(tap, serverNow());
    this.showPending();
  }

  private showPending(): void {
    this.taps.setState({ pending: this.outbox.actions.map(({ intent }) => intent) });
  }
}
