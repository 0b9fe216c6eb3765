import { z } from 'zod';
import { ROLES } from '@/lib/domain/roles';
import { locationDto, type LocationDto } from './location';
import { orderListDto, type OrderListDto } from './order';

import { riderDto, type PositionDto, type RiderDto } from './riders';

export const board = z.object({
  seq: z.int(),
  serverTime: z.iso.datetime(),
  location: locationDto,
  role: z.enum(ROLES),
  orders: z.array(orderListDto),
  riders: z.array(riderDto),
});
export type BoardDto = z.infer<typeof board>;

export const eventQuery = z.object({
  after: z.coerce.number().int().min(0).optional().describe('The last seq already seen.'),
  follow: z.stringbool().default(true).describe('With false, ends once it has caught up.'),
});
export type EventQuery = z.infer<typeof eventQuery>;

/** An entry of a location's numbered log. */
export type LoggedEvent =
  | { type: 'order'; data: OrderListDto }
  | { type: 'location'; data: LocationDto }
  | { type: 'rider'; data: RiderDto }
  | { type: 'changed'; data: { topic: Topic } };

/** Lists that a screen fetches again when it hears that they have changed. */
export type Topic = 'menu' | 'zones' | 'screens' | 'printers' | 'notices' | 'texts' | 'cash';

/** By rider id: all that are known. */
export type Positions = Record<string, PositionDto>;

export interface Heartbeat {
  seq: number;
  serverTime: string;
  isSaving: boolean;
}

/** What the stream sends: the log, and word of how far the log goes. */
export type StreamEvent =
  | (LoggedEvent & { seq: number })
  | { type: 'heartbeat'; data: Heartbeat }
  | { type: 'positions'; data: Positions }
  | { type: 'reset'; seq: number; data: { seq: number } };
