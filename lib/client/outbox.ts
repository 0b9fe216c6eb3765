import { nanoid } from 'nanoid';
import type { ApiRequest } from './api-request';
import { Backoff } from './backoff';
import { forget, keysStartingWith, recall, remember } from './device-storage';
import { isWorthRetrying, request, type Reply } from './request';

export interface Action<Intent> {
  /** Its Idempotency-Key, which is what makes it safe to send until it is answered. */
  id: string;
  /** When it was taken, by the server's clock. No two in an outbox are equal. */
  atMs: number;
  intent: Intent;
}

interface Options<Intent> {
  /** Whose actions these are, so that nobody else who uses the device sends them. */
  owner: string;
  /** Completes an intent when its turn comes. The result is stored, so that every retry is the same. */
  prepare?: (intent: Intent) => Intent;
  requestFor: (intent: Intent) => ApiRequest;
  /** The action has left `actions` by now. */
  onAnswer: (action: Action<Intent>, reply: Reply<unknown>) => void;
}

/** Actions that the server has not answered yet. They outlive a reload, and go one at a time. */
export class Outbox<Intent> {
  actions: readonly Action<Intent>[] = [];
  private readonly backoff = new Backoff();
  private isSending = false;
  private isOpen = false;

  constructor(private readonly options: Options<Intent>) {}

  open(): void {
    // A key for each action, so that two tabs never overwrite one another's.
    const stored = keysStartingWith(this.keyOf('')).flatMap(
      (key) => recall<Action<Intent>>(key) ?? [],
    );
    const byId = new Map([...stored, ...this.actions].map((action) => [action.id, action]));
    this.actions = [...byId.values()].sort((a, b) => a.atMs - b.atMs);
    this.isOpen = true;
    void this.send();
  }

  close(): void {
    this.isOpen = false;
  }

  add(intent: Intent, nowMs: number, id: string = nanoid()): void {
    const atMs = Math.max(nowMs, (this.actions.at(-1)?.atMs ?? 0) + 1);
    const action = { id, atMs, intent };
    remember(this.keyOf(id), action);
    this.actions = [...this.actions, action];
    void this.send();
  }

  /** The connection is back, so there is no point in waiting out a back-off. */
  hurry(): void {
    this.backoff.reset();
  }

  private keyOf(id: string): string {
    return `pending:${this.options.owner}:${id}`;
  }

  private prepared(action: Action<Intent>): Action<Intent> {
    const intent = this.options.prepare?.(action.intent) ?? action.intent;
    if (intent === action.intent) return action;
    const ready = { ...action, intent };
    remember(this.keyOf(action.id), ready);
    this.actions = this.actions.map((other) => (other === action ? ready : other));
    return ready;
  }

  private async send(): Promise<void> {
    if (this.isSending) return;
    this.isSending = true;
    for (let [action] = this.actions; action && this.isOpen; [action] = this.actions) {
      action = this.prepared(action);
      const reply = await request({
        ...this.options.requestFor(action.intent),
        idempotencyKey: action.id,
      });
      if (!reply.ok && isWorthRetrying(reply.problem)) {
        await this.backoff.wait();
        continue;
      }
      this.backoff.reset();
      forget(this.keyOf(action.id));
      this.actions = this.actions.filter(({ id }) => id !== action.id);
      this.options.onAnswer(action, reply);
    }
    this.isSending = false;
  }
}
