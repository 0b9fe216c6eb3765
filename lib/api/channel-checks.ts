import { z } from 'zod';
import { ORDER_TYPES } from '@/lib/domain/order-kinds';

/** What a check of a connection can find. Each has its cause and cure under `channels.findings`. */
const GOOD_FINDINGS = ['key_works', 'key_works_in_query', 'webhooks_active', 'heard_from'] as const;
const FAULTS = [
  'no_key',
  'no_api_address',
  'not_public',
  'nothing_heard',
  'bad_signature',
  'unknown_host',
  'no_answer',
  'bad_certificate',
  'redirected',
  'needs_https',
  'wrong_key',
  'blocked',
  'plain_permalinks',
  'no_woocommerce',
  'shop_failing',
  'webhook_missing',
  'webhook_off',
] as const;

export const finding = z.object({
  code: z.enum([...GOOD_FINDINGS, ...FAULTS]),
  detail: z.string().describe('What the message quotes, such as an address or a status.'),
});
export type Finding = z.infer<typeof finding>;

export function isGood({ code }: Finding): boolean {
  return GOOD_FINDINGS.some((good) => good === code);
}

export const connectionTest = z.object({
  findings: z.array(finding.extend({ isGood: z.boolean(), message: z.string() })),
});
export type ConnectionTest = z.infer<typeof connectionTest>;

export const slotPreview = z.object({
  orders: z.array(
    z.object({
      number: z.string(),
      fields: z.array(z.object({ key: z.string(), value: z.string() })),
      type: z.enum(ORDER_TYPES),
      promisedAt: z.iso.datetime().nullable().describe('Null is as soon as possible.'),
      isDayOnly: z.boolean(),
      unusedDate: z.string().nullable(),
    }),
  ),
});
export type SlotPreview = z.infer<typeof slotPreview>;
