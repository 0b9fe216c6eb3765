import { z } from 'zod';
import { LANGUAGES } from '@/lib/domain/languages';
import * as field from './fields';
import { locationDto, newLocation } from './location';
import { password, username } from './people';

export const setup = z.object({
  token: z.string().max(1000),
  owner: z.object({ username, password, name: field.optionalName }),
  location: newLocation,
  sample: z.boolean().optional(),
  language: z.enum(LANGUAGES).default('en').describe('Of the sample restaurant’s orders.'),
});
export type Setup = z.infer<typeof setup>;

export const newSample = setup.pick({ language: true });

export const setupResult = z.object({
  location: locationDto,
  sampleLocation: locationDto.nullable(),
});
export type SetupResult = z.infer<typeof setupResult>;
