import { z } from 'zod';
import { CHANNEL_KINDS, PAYMENT_METHODS } from '@/lib/domain/order-kinds';
import * as field from './fields';
import { finding } from './channel-checks';
import { MAX_PAYMENT_METHODS } from './limits';

const fieldKey = field.name.optional();

export const slotFields = z.object({
  day: fieldKey.describe('The key of the field with the day. It may hold the time too.'),
  time: fieldKey,
  type: fieldKey.describe('The key of the field that says delivery or collection.'),
  dateOrder: z.enum(['dmy', 'mdy']).optional().describe('For 03/04/2031. Day first if left out.'),
});
export type SlotFields = z.infer<typeof slotFields>;

const meaning = z.enum(PAYMENT_METHODS).nullable();

const seenMethod = z.object({
  id: z.string(),
  label: z.string().describe('As the shop words it.'),
  meaning: meaning.describe('As the owner marked it. Null goes by each order’s own evidence.'),
});
export type SeenMethod = z.infer<typeof seenMethod>;

const settings = {
  name: field.name,
  secret: field.text(500).min(1).describe('Made for you if left out.'),
  isAutoConfirm: z.boolean(),
  apiUrl: field.webUrl
    .nullable()
    .describe('The shop’s or Glovo’s address, for polling and for statuses.'),
  apiKey: field
    .text(500)
    .min(1)
    .nullable()
    .describe('WooCommerce’s consumer key and secret, joined by a colon.'),
};

export const newChannel = z.object({
  ...z.object(settings).partial().shape,
  kind: z.enum(CHANNEL_KINDS),
  name: field.name,
});
export type NewChannel = z.infer<typeof newChannel>;

export const channelEdit = z
  .strictObject({
    ...settings,
    slotFields,
    paymentMethods: z
      .array(z.object({ id: field.name, meaning }))
      .max(MAX_PAYMENT_METHODS)
      .describe('Marks these, and leaves the others as they are.'),
  })
  .partial();
export type ChannelEdit = z.infer<typeof channelEdit>;

const maybeText = z.string().nullable();

export const channelDto = z
  .object({
    id: z.string(),
    kind: z.enum(CHANNEL_KINDS),
    name: z.string(),
    webhookUrl: z.string(),
    secret: z.string(),
    isAutoConfirm: z.boolean(),
    apiUrl: maybeText,
    hasApiKey: z.boolean(),
    rejectedAt: z.iso
      .datetime()
      .nullable()
      .describe('When a request last came with a wrong signature.'),
    pollError: maybeText,
    pollFinding: finding.nullable().describe('The cause of pollError, as a code.'),
    paymentMethods: z.array(seenMethod).describe('The ways of paying that its orders have named.'),
    slotFields,
  })
  .meta({ id: 'Channel' });
export type ChannelDto = z.infer<typeof channelDto>;

export const channelList = z.object({ channels: z.array(channelDto) });

export const channelMessageDto = z.object({
  id: z.string(),
  at: z.iso.datetime(),
  topic: z.string(),
  status: z.enum(['received', 'applied', 'held', 'ignored', 'test', 'failed', 'too_old']),
  externalId: maybeText,
  note: maybeText,
  body: maybeText.describe('Only of one that failed.'),
});
export type ChannelMessageDto = z.infer<typeof channelMessageDto>;

export const deliveryList = z.object({ deliveries: z.array(channelMessageDto) });

export const newWebhook = z.object({ url: field.webUrl });
export const webhookSwitch = z.strictObject({ isEnabled: z.boolean() });

export const webhookDto = z.object({ id: z.string(), url: z.string(), isEnabled: z.boolean() });
export type WebhookDto = z.infer<typeof webhookDto>;

export const issuedWebhook = webhookDto.extend({ secret: z.string().describe('Shown this once.') });
export type IssuedWebhook = z.infer<typeof issuedWebhook>;

export const webhookList = z.object({ webhooks: z.array(webhookDto) });

const messageDto = z.object({
  id: z.string().describe('Its webhook-id.'),
  type: z.string(),
  orderNumber: maybeText,
  status: z.enum(['pending', 'done', 'failed']),
  attempts: z.int(),
  result: maybeText,
  createdAt: z.iso.datetime(),
});
export type MessageDto = z.infer<typeof messageDto>;

export const messageList = z.object({ messages: z.array(messageDto) });
