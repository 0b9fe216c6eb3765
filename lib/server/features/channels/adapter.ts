import type { OrderListDto } from '@/lib/api/order';
import type { NewOrder } from '@/lib/api/order-input';
import type { Location } from '../../platform/db/client';
import type { OutsideRequest } from '../../platform/outside/call-outside';

/** "Held" is not for the kitchen yet, such as an order that awaits its payment. */
export type ReportedStatus = 'held' | 'RECEIVED' | 'PICKED_UP' | 'DELIVERED' | 'CANCELLED';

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
}

/** All that differs between channels. Storing, ordering and retrying are shared. */
export interface ChannelAdapter {
  /** A harmless request that must succeed without a signature. */
  isPing?: (body: string) => boolean;
  isAuthentic: (headers: Headers, body: Buffer, secret: string) => boolean;
  /** `event` is the end of the path, for a channel with several addresses. */
  topicOf: (headers: Headers, event?: string) => string;
  /** Throws what it cannot understand. */
  read: (topic: string, json: unknown, location: Location) => Report | 'test' | 'ignored';
  /** The messages that would bring the channel up to date. */
  tell?: (news: StatusNews, connection: Connection) => StatusMessage[];
  canBeToldOfCancelling?: true;
  /** One page of the orders that have changed since a time, as a JSON list. */
  poll?: (connection: Connection, since: Date, page: number) => OutsideRequest;
}
