import type { TextOutcome, TwilioAccount } from '@/lib/api/texts';
import { basicAuthorization, type Provider } from './provider';

const ORIGIN = 'https://api.twilio.com';

const REASONS: Record<number, TextOutcome['reason']> = {
  21211: 'bad_number',
  21610: 'opted_out',
  21614: 'not_mobile',
};

function senderField(from: string): Record<string, string> {
  if (/^MG[\da-f]{32}$/i.test(from)) return { MessagingServiceSid: from };
  // Twilio's console shows a number with spaces.
  return { From: from.startsWith('+') ? from.replace(/[\s().-]/g, '') : from };
}

export function twilio({ accountSid, from, apiUrl }: TwilioAccount): Provider {
  return {
    name: 'Twilio',
    requestFor: (authToken, { to, body }) => ({
      method: 'POST',
      url: new URL(`/2010-04-01/Accounts/${accountSid}/Messages.json`, apiUrl ?? ORIGIN).href,
      headers: {
        Authorization: basicAuthorization(accountSid, authToken),
        Accept: 'application/json',
        'Content-Type': 'application/x-www-form-urlencoded',
      },
      body: String(new URLSearchParams({ To: to, ...senderField(from), Body: body })),
    }),
    reasonFor: ({ code }) => REASONS[code ?? 0],
  };
}
