import type { GatewayAccount } from '@/lib/api/texts';
import { TEXT_STALE_MS } from '@/lib/domain/texts/occasions';
import { SECOND_MS } from '@/lib/domain/time';
import { basicAuthorization, type Provider } from './provider';

const CLOUD = 'https://api.sms-gate.app';

const PATHS: Record<GatewayAccount['mode'], string> = {
  cloud: '/3rdparty/v1/messages',
  private: '/api/3rdparty/v1/messages',
  local: '/message',
};

/** SMS Gateway for Android, which sends from the restaurant's own phone. */
export function smsGateway({ mode, username, apiUrl }: GatewayAccount): Provider {
  return {
    name: 'SMS Gateway',
    requestFor: (password, { to, body }) => ({
      method: 'POST',
      url: new URL(PATHS[mode], apiUrl ?? CLOUD).href,
      headers: { Authorization: basicAuthorization(username, password) },
      body: JSON.stringify({
        textMessage: { text: body },
        phoneNumbers: [to],
        // Without this, a phone that was switched off sends the evening's texts in the morning.
        ttl: TEXT_STALE_MS / SECOND_MS,
      }),
    }),
    // The server answers so, with a 503, when the phone has stopped taking its messages.
    reasonFor: ({ message = '' }) =>
      /queue limits? exceeded/i.test(message) ? 'unreachable' : undefined,
  };
}
