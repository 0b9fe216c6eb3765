import { z } from 'zod';
import { MAX_POSTCODE_LENGTH, POSTCODE } from '@/lib/domain/postcode-list';
import * as field from './fields';
import { MAX_RADIUS_KM, MAX_ZONE_CORNERS, MAX_ZONE_POSTCODES } from './limits';

const corner = z.object({ lat: field.latitude, lng: field.longitude });
const postcode = field
  .text(MAX_POSTCODE_LENGTH)
  .regex(POSTCODE, 'Write a whole postcode, or a district such as SW1A');

export const newZone = z
  .object({
    name: field.name,
    fee: field.amount,
    minimum: field.amount.nullish().describe('The least that the dishes must come to.'),
    radiusKm: z.number().positive().max(MAX_RADIUS_KM).nullish().describe('In a straight line.'),
    polygon: z.array(corner).min(3).max(MAX_ZONE_CORNERS).nullish(),
    postcodes: z.array(postcode).min(1).max(MAX_ZONE_POSTCODES).nullish(),
  })
  .refine(
    ({ radiusKm, polygon, postcodes }) =>
      [radiusKm, polygon, postcodes].filter(Boolean).length === 1,
    'Give exactly one of radiusKm, polygon and postcodes',
  );
export type NewZone = z.infer<typeof newZone>;

export const zoneDto = z
  .object({
    id: z.string(),
    name: z.string(),
    fee: z.int(),
    minimum: z.int(),
    radiusKm: z.number().nullable(),
    polygon: z.array(corner).nullable(),
    postcodes: z.array(z.string()).nullable(),
  })
  .meta({ id: 'Zone' });

export const zoneList = z.object({ zones: z.array(zoneDto) });
