import { z } from 'zod';
import { MAX_PANEL_WIDTH, SCREEN_VIEWS, TEXT_SIZES, THEMES } from '@/lib/domain/screen-views';
import * as field from './fields';

const filterText = field.text(200).default('');

export const look = z.object({
  panels: z
    .array(z.object({ id: field.id, width: z.int().min(1).max(MAX_PANEL_WIDTH) }))
    .max(20)
    .describe('The visible ones, in order.'),
  station: field.name.nullable().default(null),
  filter: z
    .object({ q: filterText, partner: filterText, type: filterText, lateness: filterText })
    .prefault({}),
  textSize: z.literal(TEXT_SIZES).default(100).describe('In per cent.'),
  theme: z.enum(THEMES).default('system'),
  hasSound: z.boolean().default(true),
});
export type Look = z.infer<typeof look>;

export const newScreen = z.object({
  name: field.name,
  view: z.enum(SCREEN_VIEWS),
  look: look.optional(),
});
export type NewScreen = z.infer<typeof newScreen>;

/** The view cannot change, because it decides what a paired device may do. */
export const screenEdit = z.strictObject({ name: field.name, look }).partial();
export type ScreenEdit = z.infer<typeof screenEdit>;

export const screenDto = z
  .object({ id: z.string(), name: z.string(), view: z.enum(SCREEN_VIEWS), look })
  .meta({ id: 'Screen' });
export type ScreenDto = z.infer<typeof screenDto>;

export const screenList = z.object({
  screens: z.array(
    screenDto.extend({ devices: z.array(z.object({ id: z.string(), name: z.string() })) }),
  ),
});
export type ScreenList = z.infer<typeof screenList>;

export const newDevice = z.object({ name: field.name });
export const pairingCode = z.object({
  code: z.string(),
  expiresAt: z.iso.datetime(),
  deviceId: z.string().describe('Listed with its screen once the code has been used.'),
});
export type PairingCode = z.infer<typeof pairingCode>;
export const pairing = z.object({ code: field.text(50) });

export const pickupNumbers = z.object({
  serverTime: z.iso.datetime(),
  preparing: z.array(z.string()),
  ready: z.array(z.string()),
  look: look.pick({ panels: true, textSize: true, theme: true }),
});
export type PickupNumbers = z.infer<typeof pickupNumbers>;
