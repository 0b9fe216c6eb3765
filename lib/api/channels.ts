import { z } from 'zod';
import { CHANNEL_KINDS } from '@/lib/domain/order-kinds';
import * as field from './fields';

const webUrl = z
  .url({ protocol: /^https?$/, error: 'Expected an address that starts with https://' })
  .max(2000)
  .refine(field.isStorable, 'Remove the NUL or broken Unicode character');

const settings = {
  name: field.name,
  secret: field.text(500).min(1).describe('Made for you if left out.'),
  isAutoConfirm: z.boolean(),
  apiUrl: webUrl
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

export const channelEdit = z.strictObject(settings).partial();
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
  })
  .meta({ id: 'Channel' });
export type ChannelDto = z.infer<typeof channelDto>;

export const channelList = z.object({ channels: z.array(channelDto) });

export const channelMessageDto = z.object({
  id: z.string(),
  at: z.iso.datetime(),
  topic: z.string(),
  status: z.enum(['received', 'applied', 'held', 'ignored', 'test', 'failed']),
  externalId: maybeText,
  note: maybeText,
  body: maybeText.describe('Only of one that failed.'),
});
export type ChannelMessageDto = z.infer<typeof channelMessageDto>;

export const deliveryList = z.object({ deliveries: z.array(channelMessageDto) });

export const newWebhook = z.object({ url: webUrl });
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
