import { z } from 'zod';
import * as field from './fields';
import { MAX_MOVES } from './limits';

export const positionDto = z
  .object({
    lat: z.number(),
    lng: z.number(),
    at: z.iso.datetime().describe('By the phone’s clock.'),
    speedMps: z.number().optional(),
    accuracyM: z.number().optional(),
  })
  .meta({ id: 'Position' });
export type PositionDto = z.infer<typeof positionDto>;

export const riderDto = z
  .object({
    id: z.string(),
    name: z.string(),
    phone: z.string().nullable(),
    isOnShift: z.boolean(),
    isRemoved: z.boolean(),
    position: positionDto.nullable(),
  })
  .meta({ id: 'Rider' });
export type RiderDto = z.infer<typeof riderDto>;

export const riderList = z.object({ riders: z.array(riderDto) });

export const riderWithLinks = riderDto.extend({
  link: z.string().describe('The rider’s own page. Whoever has it acts as the rider.'),
  trackerUrl: z.string().describe('For OwnTracks or Traccar Client.'),
});
export type RiderWithLinks = z.infer<typeof riderWithLinks>;

export const newRider = z.object({ name: field.name, phone: field.optionalName });
export type NewRider = z.infer<typeof newRider>;

export const riderEdit = z.strictObject({ ...newRider.shape, isOnShift: z.boolean() }).partial();
export type RiderEdit = z.infer<typeof riderEdit>;

const fromRiderId = field.id
  .nullable()
  .optional()
  .describe('Who is believed to have it. If that is wrong, 409 stale.');

export const assignment = z.object({ riderId: field.id.nullable(), fromRiderId }).nullable();
export type Assignment = z.infer<typeof assignment>;

export const runPlan = z.object({
  riderId: field.id.nullable().describe('Null takes the orders from their riders.'),
  stops: z
    .array(z.object({ orderId: field.id, fromRiderId }))
    .min(1)
    .max(MAX_MOVES),
});
export type RunPlan = z.infer<typeof runPlan>;

export const addressSearch = z.object({
  text: field.text(500).min(1),
  isNearby: z.boolean().optional().describe('Looks only round the restaurant.'),
});
export type AddressSearch = z.infer<typeof addressSearch>;
export const foundPoint = z.object({
  point: z.object({ lat: z.number(), lng: z.number() }).nullable(),
});
export type FoundPoint = z.infer<typeof foundPoint>;
