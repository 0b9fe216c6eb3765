import { z } from 'zod';
import * as channels from '../channels';
import { importOptions, menuImport, orderImport } from '../imports';
import { MAX_DELIVERY_BYTES, MAX_IMPORT_BYTES } from '../limits';
import type { Endpoint } from './endpoint';
import { connectionTest, slotPreview } from '../channel-checks';

const INTAKE = {
  method: 'POST',
  access: 'channel-link',
  maxFileBytes: MAX_DELIVERY_BYTES,
  reply: z.object({ ok: z.literal(true) }),
} as const;

export const channelsApi = {
  list: {
    method: 'GET',
    path: '/locations/{slug}/channels',
    summary: 'List channels',
    access: 'manage',
    reply: channels.channelList,
  },
  add: {
    method: 'POST',
    path: '/locations/{slug}/channels',
    summary: 'Connect a shop or marketplace',
    access: 'manage',
    body: channels.newChannel,
    reply: channels.channelDto,
    creates: true,
  },
  edit: {
    method: 'PATCH',
    path: '/locations/{slug}/channels/{id}',
    summary: 'Change a channel',
    access: 'manage',
    body: channels.channelEdit,
    reply: channels.channelDto,
  },
  remove: {
    method: 'DELETE',
    path: '/locations/{slug}/channels/{id}',
    summary: 'Disconnect a channel; its orders stay',
    access: 'manage',
  },
  test: {
    method: 'POST',
    path: '/locations/{slug}/channels/{id}/test',
    summary: 'Check a channel’s connection, and say how to cure what is wrong',
    access: 'manage',
    reply: connectionTest,
  },
  previewSlots: {
    method: 'GET',
    path: '/locations/{slug}/channels/{id}/slots',
    summary: 'See when a shop’s latest orders would be wanted, if read by these fields',
    access: 'manage',
    query: channels.slotFields,
    reply: slotPreview,
  },
  deliveries: {
    method: 'GET',
    path: '/locations/{slug}/channels/{id}/deliveries',
    summary: 'List a channel’s latest and failed deliveries',
    access: 'manage',
    reply: channels.deliveryList,
  },
  retry: {
    method: 'POST',
    path: '/locations/{slug}/deliveries/{id}/retry',
    summary: 'Read a failed delivery again, or take in an order that was too old',
    access: 'manage',
    reply: channels.channelMessageDto,
  },
  receive: { ...INTAKE, path: '/hooks/{token}', summary: 'Take a signed delivery from a shop' },
  receiveEvent: {
    ...INTAKE,
    path: '/hooks/{token}/{event}',
    summary: 'Take a delivery from Glovo: dispatched, picked-up or cancelled',
  },
} as const satisfies Record<string, Endpoint>;

export const webhooksApi = {
  list: {
    method: 'GET',
    path: '/locations/{slug}/webhooks',
    summary: 'List outgoing webhooks',
    access: 'manage',
    reply: channels.webhookList,
  },
  add: {
    method: 'POST',
    path: '/locations/{slug}/webhooks',
    summary: 'Have new, moved and edited orders sent to an address',
    access: 'manage',
    body: channels.newWebhook,
    reply: channels.issuedWebhook,
    creates: true,
  },
  switch: {
    method: 'PATCH',
    path: '/locations/{slug}/webhooks/{id}',
    summary: 'Switch a webhook on or off',
    access: 'manage',
    body: channels.webhookSwitch,
    reply: channels.webhookDto,
  },
  remove: {
    method: 'DELETE',
    path: '/locations/{slug}/webhooks/{id}',
    summary: 'Remove a webhook',
    access: 'manage',
  },
  messages: {
    method: 'GET',
    path: '/locations/{slug}/webhooks/{id}/messages',
    summary: 'Get a webhook’s delivery log',
    access: 'manage',
    reply: channels.messageList,
  },
  resend: {
    method: 'POST',
    path: '/locations/{slug}/messages/{id}/resend',
    summary: 'Send a webhook message again',
    access: 'manage',
  },
} as const satisfies Record<string, Endpoint>;

const IMPORT = { method: 'POST', query: importOptions, maxFileBytes: MAX_IMPORT_BYTES } as const;

export const importsApi = {
  orders: {
    ...IMPORT,
    path: '/locations/{slug}/imports',
    summary: 'Import orders from a CSV or .xlsx file',
    access: 'operate',
    reply: orderImport,
  },
  menu: {
    ...IMPORT,
    path: '/locations/{slug}/menu-imports',
    summary: 'Import dishes from a CSV or .xlsx file',
    access: 'manage',
    reply: menuImport,
  },
} as const satisfies Record<string, Endpoint>;
