import type { OrderListDto } from '@/lib/api/order';
import type { NewOrder } from '@/lib/api/order-input';
import type { Location } from '../../platform/db/client';
import type { OutsideReply, OutsideRequest } from '../../platform/outside/call-outside';
import type { Finding } from '@/lib/api/channel-checks';
import type { SeenMethod, SlotFields } from '@/lib/api/channels';
import type { PaymentMethod } from '@/lib/domain/order-kinds';
import type { App } from '../../platform/context';

/** "Held" is not for the kitchen yet, such as an order that awaits its payment. */
export type ReportedStatus = 'held' | 'RECEIVED' | 'PICKED_UP' | 'DELIVERED' | 'CANCELLED';

/** A plugin's addition to an order. */
export interface ShopField {
  key: string;
  value: string;
}

export type Transaction = { id: string; amount: number };

/** What one message says of one order. */
export interface Report {
  externalId: string;
  status: ReportedStatus;
  reason?: string;
  /** Left out of a message that only reports a status. */
  order?: NewOrder;
  /** By the channel's clock. It tells an old message from a new one. */
  modifiedAt?: string;
  reference?: string;
  /** When it was paid online, if the channel says. */
  paidAt?: string;
  /** The online payment that it names, and the total that it would have to cover. 0 if it failed. */
  transaction?: Transaction;
  /** How the customer chose to pay, for the owner to mark. */
  method?: Pick<SeenMethod, 'id' | 'label'>;
  /** The shop holds it until a person there says that it is paid. */
  awaitsPerson?: boolean;
  /** Trashing an old order is housekeeping, and restoring one has no later time than its trashing. */
  trash?: 'in' | 'out';
  /** What plugins added to it, among which the owner can pick its day and time. */
  fields?: ShopField[];
}

/** What an adapter is told besides the message. */
export interface Reading {
  location: Location;
  receivedAt: Date;
  slotFields: SlotFields;
  /** How the owner has marked a way of paying. */
  meaningOf: (id: string) => PaymentMethod | null;
}

export interface Connection {
  url: string;
  secret: string;
  apiKey: string | null;
}

export interface StatusNews {
  /** Without the steps that may yet be undone. */
  order: OrderListDto;
  /** The keys of what has been sent, oldest first. */
  told: string[];
  reported: ReportedStatus;
  reference: string | null;
}

export interface StatusMessage {
  key: string;
  request: OutsideRequest;
  /** What the channel will say back, which is then no news. */
  echo?: ReportedStatus;
  /** The channel does without it, so a refusal must not keep later messages back. */
  isOptional?: boolean;
}

/** All that differs between channels. Storing, ordering and retrying are shared. */
export interface ChannelAdapter {
  /** A harmless request that must succeed without a signature. */
  isPing?: (body: string) => boolean;
  isAuthentic: (headers: Headers, body: Buffer, secret: string) => boolean;
  /** `event` is the end of the path, for a channel with several addresses. */
  topicOf: (headers: Headers, event?: string) => string;
  /** Throws what it cannot understand. */
  read: (topic: string, json: unknown, reading: Reading) => Report | 'test' | 'ignored';
  /** The messages that would bring the channel up to date. */
  tell?: (news: StatusNews, connection: Connection) => StatusMessage[];
  canBeToldOfCancelling?: true;
  /** Someone must refund a paid order there. */
  keepsMoneyOnCancelling?: true;
  /** For a channel that needs more than a plain call, such as a second way of sending its key. */
  call?: (app: App, request: OutsideRequest, connection: Connection) => Promise<OutsideReply>;
  /** The orders that have changed since a time, a page at once. Throws a `ShopFault`. */
  poll?: (app: App, connection: Connection, since: Date) => AsyncIterable<unknown[]>;
  /** The orders that are still to be cooked there, among them any for a later day. */
  backlog?: (app: App, connection: Connection, since: Date) => AsyncIterable<unknown[]>;
  /** One order as it now stands there, if it can be had. */
  fetchOrder?: (app: App, connection: Connection, externalId: string) => Promise<unknown>;
  /** Whether the channel takes the key. Throws a `ShopFault`. */
  checkKey?: (app: App, connection: Connection) => Promise<Finding>;
  /** Whether the channel is set to call an address that includes `ours`. Throws a `ShopFault`. */
  checkWebhooks?: (app: App, connection: Connection, ours: string) => Promise<Finding>;
}
