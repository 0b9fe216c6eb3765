import { nanoid } from 'nanoid';
import { createStore } from 'zustand/vanilla';
import type { RiderStop } from '@/lib/api/rider-page';
import { MINUTE_MS, SECOND_MS } from '@/lib/domain/time';
import { api } from './api';
import { urlOf } from './api-request';
import { Backoff } from './backoff';
import { shelvedPhotos, shelvePhoto, unshelvePhoto, type Photo } from './photo-shelf';
import { isWorthRetrying, replyOf, type Reply } from './request';
import { serverNow } from './server-clock';

const UPLOAD_TIMEOUT_MS = 2 * MINUTE_MS;
const MAX_RETRY_DELAY_MS = 20 * SECOND_MS;

interface Photos {
  waiting: Photo[];
  /** The phone could not store one, so closing the page would lose it. */
  isAtRisk: boolean;
  /** The numbers of their orders, kept until the rider has read them. */
  refused: string[];
}

interface Options {
  token: string;
  riderId: string;
  /** The server takes a photo only once it has heard of the delivery that announces it. */
  isAnnounced: (photoId: string) => boolean;
  onSent: () => void;
}

/** Photos that the server has not answered yet. They go apart from taps, so as never to hold one up. */
export class PhotoOutbox {
  readonly state = createStore<Photos>(() => ({ waiting: [], isAtRisk: false, refused: [] }));
  private readonly backoff = new Backoff(MAX_RETRY_DELAY_MS);
  private isSending = false;
  private isOpen = false;

  constructor(private readonly options: Options) {}

  async open(): Promise<void> {
    this.isOpen = true;
    const shelved = await shelvedPhotos(this.options.riderId, serverNow());
    this.state.setState(({ waiting }) => ({
      waiting: [...new Map([...shelved, ...waiting].map((photo) => [photo.id, photo])).values()],
    }));
    this.hurry();
  }

  close(): void {
    this.isOpen = false;
  }

  /** Gives the photo's id. It is not sent before the next `hurry`. */
  add({ id: orderId, displayNumber: number }: RiderStop, jpeg: ArrayBuffer): string {
    const { riderId } = this.options;
    const photo = { id: nanoid(), riderId, orderId, number, takenAtMs: serverNow(), jpeg };
    this.state.setState(({ waiting }) => ({ waiting: [...waiting, photo] }));
    void shelvePhoto(photo).then((isKept) => isKept || this.state.setState({ isAtRisk: true }));
    return photo.id;
  }

  /** The server has just answered, so there is signal, and perhaps a photo whose turn has come. */
  hurry(): void {
    this.backoff.reset();
    void this.send();
  }

  private next(): Photo | undefined {
    return this.state.getState().waiting.find(({ id }) => this.options.isAnnounced(id));
  }

  private upload({ id, orderId, jpeg }: Photo): Promise<Reply<null>> {
    const route = api.proof.sendPhoto;
    const url = urlOf(route, { token: this.options.token, id: orderId, query: { photoId: id } });
    return replyOf(
      fetch(url, {
        method: route.method,
        headers: { 'Content-Type': 'image/jpeg' },
        body: jpeg,
        signal: AbortSignal.timeout(UPLOAD_TIMEOUT_MS),
      }),
    );
  }

  private async send(): Promise<void> {
    if (this.isSending) return;
    this.isSending = true;
    for (let photo = this.next(); photo && this.isOpen; photo = this.next()) {
      const reply = await this.upload(photo);
      if (!reply.ok && (isWorthRetrying(reply.problem) || reply.problem.code === 'internal')) {
        this.putLast(photo);
        await this.backoff.wait();
        continue;
      }
      this.backoff.reset();
      this.settle(photo, reply);
    }
    this.isSending = false;
  }

  /** So that one photo which never gets through does not hold up the rest. */
  private putLast(photo: Photo): void {
    this.state.setState(({ waiting }) => ({
      waiting: [...waiting.filter(({ id }) => id !== photo.id), photo],
    }));
  }

  private settle(photo: Photo, reply: Reply<null>): void {
    void unshelvePhoto(photo);
    if (reply.ok) this.options.onSent();
    // A stale one belongs to a delivery that was undone or refused, and nobody wants it.
    const isRefused = !reply.ok && reply.problem.code !== 'stale';
    this.state.setState(({ waiting, refused }) => ({
      waiting: waiting.filter(({ id }) => id !== photo.id),
      refused: isRefused ? [...refused, photo.number] : refused,
    }));
  }
}
