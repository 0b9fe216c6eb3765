import { z } from 'zod';
import * as field from './fields';
import { MAX_MINUTES, MAX_OPENINGS, MAX_STOPS, MIN_RETENTION_DAYS } from './limits';
import { DISPATCH_MODES, PROMISE_MODES } from '../domain/dispatch/modes';

const wallClock = z.iso.time({ precision: -1, error: 'Expected a time such as 04:00' });

const opening = z.object({
  weekday: z.int().min(0).max(6).describe('Monday is 0.'),
  opens: wallClock,
  closes: wallClock.describe('On the next day, if it is not after opens.'),
});

const promiseMode = z.enum(PROMISE_MODES).describe('The sum of its minutes, or from the load.');
const dispatchMode = z.enum(DISPATCH_MODES).describe('AUTO assigns each run as it falls due.');

export const locationDto = z
  .object({
    id: z.string(),
    slug: z.string(),
    name: z.string(),
    timeZone: z.string(),
    currency: z.string(),
    country: z
      .string()
      .nullable()
      .describe('ISO 3166-1 alpha-2. It decides how phone numbers are read.'),
    phone: z.string().nullable().describe('Shown to customers.'),
    lat: z.number().nullable(),
    lng: z.number().nullable(),
    dayStartsAt: z.string(),
    prepMinutes: z.int(),
    travelMinutes: z.int(),
    waitMinutes: z.int(),
    capacity: z.int(),
    retentionDays: z.int().nullable().describe('Customers’ details are erased after this long.'),
    courierMinutes: z
      .int()
      .describe('A partner courier’s order finishes after this long. 0 is never.'),
    taxPercent: z.number().describe('Applied by the order screen and by quotes.'),
    isTaxIncluded: z.boolean().describe('Prices have the tax in them already.'),
    openingHours: z.array(opening).describe('None means always open.'),
    promiseMode,
    dispatchMode,
    maxStops: z.int().describe('Orders in one planned run.'),
    isDoorPhotoRequired: z.boolean().describe('An order that is left at the door needs a photo.'),
    busyMinutes: z.int().describe('Added to new promises until busyUntil.'),
    busyUntil: z.iso.datetime().nullable(),
    paceSecondsPerKm: z.int().describe('As the crow flies, learned from finished deliveries.'),
    isSample: z.boolean(),
    rushUntil: z.iso.datetime().nullable(),
  })
  .meta({ id: 'Location' });
export type LocationDto = z.infer<typeof locationDto>;

export const locationList = z.object({ locations: z.array(locationDto) });

const minutesOrNone = z.int().min(0).max(MAX_MINUTES);

const basics = {
  name: field.name,
  timeZone: field.timeZone,
  currency: field.currency,
  country: field.country.nullish().describe('Taken from the time zone if left out.'),
  phone: field.optionalName.describe('Shown to customers.'),
  lat: field.latitude.nullish(),
  lng: field.longitude.nullish(),
};

const planning = z.object({ promiseMode, dispatchMode, maxStops: z.int().min(1).max(MAX_STOPS) });

export const newLocation = z
  .object({
    ...basics,
    slug: z
      .string()
      .max(60)
      .regex(/^[a-z0-9]+(?:-[a-z0-9]+)*$/, 'Use lower-case letters, digits and single hyphens')
      .optional(),
    ...planning.partial().shape,
  })
  .meta({ id: 'NewLocation' });
export type NewLocation = z.infer<typeof newLocation>;

export const locationEdit = z
  .strictObject({
    ...basics,
    dayStartsAt: wallClock,
    prepMinutes: field.minutes,
    travelMinutes: minutesOrNone,
    waitMinutes: minutesOrNone,
    courierMinutes: minutesOrNone,
    retentionDays: z.int().min(MIN_RETENTION_DAYS).max(36_500).nullable(),
    capacity: z.int().min(1).max(600),
    ...planning.shape,
    isDoorPhotoRequired: z.boolean(),
    taxPercent: field.percent,
    isTaxIncluded: z.boolean(),
    openingHours: z.array(opening).max(MAX_OPENINGS),
  })
  .partial();
export type LocationEdit = z.infer<typeof locationEdit>;

export const rushSwitch = z.object({ on: z.boolean() });

export const busyMode = z.object({
  extraMinutes: minutesOrNone.describe('0 ends busy mode.'),
  forMinutes: field.minutes.default(60),
});
export type BusyMode = z.infer<typeof busyMode>;
