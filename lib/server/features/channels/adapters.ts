import type { ChannelKind } from '@/lib/domain/order-kinds';
import type { App } from '../../platform/context';
import type { Channel } from '../../platform/db/client';
import { unseal } from '../../platform/secrets';
import type { ChannelAdapter, Connection } from './adapter';
import { glovo } from './glovo';
import { shopify } from './shopify/shopify';
import { woocommerce } from './woocommerce/woocommerce';
import type { SeenMethod, SlotFields } from '@/lib/api/channels';

const ADAPTERS: Record<ChannelKind, ChannelAdapter> = { woocommerce, shopify, glovo };

export function adapterOf({ kind }: Channel): ChannelAdapter {
  return ADAPTERS[kind as ChannelKind];
}

export function seenMethodsOf(channel: Channel): SeenMethod[] {
  return (channel.paymentMethods ?? []) as SeenMethod[];
}

export function slotFieldsOf(channel: Channel): SlotFields {
  return (channel.slotFields ?? {}) as SlotFields;
}

export function webhookUrlOf(baseUrl: string, { token }: Channel): string {
  return `${baseUrl}/api/v1/hooks/${token}`;
}

/** As much of a channel's webhook address as is sure. Without PUBLIC_URL, its host is not. */
export function knownAddressOf({ settings }: App, channel: Channel): string {
  return webhookUrlOf(settings.PUBLIC_URL ?? '', channel);
}

/** Null while the channel has no address to be called at. */
export function connectionOf({ secret }: App, channel: Channel): Connection | null {
  if (!channel.apiUrl) return null;
  return {
    url: channel.apiUrl,
    secret: unseal(secret, channel.secret),
    apiKey: channel.apiKey && unseal(secret, channel.apiKey),
  };
}
