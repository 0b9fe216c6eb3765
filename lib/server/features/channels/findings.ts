import { createTranslator } from 'next-intl';
import type { Finding } from '@/lib/api/channel-checks';
import en from '@/messages/en.json';
import { messageOf } from '../../platform/startup-error';

/** A shop's answer that shows what is wrong with the connection. */
export class ShopFault extends Error {
  constructor(
    readonly finding: Finding,
    readonly retryAfterMs = 0,
  ) {
    super(inEnglish(finding));
  }
}

/** For the API. Screens put a finding in their own language. */
export function inEnglish({ code, detail }: Finding): string {
  return createTranslator({ locale: 'en', messages: en.channels.findings })(code, { detail });
}

/** What an error from calling a shop means. */
export function findingFor(error: unknown): Finding {
  if (error instanceof ShopFault) return error.finding;
  const { code = '' } = error as NodeJS.ErrnoException;
  const detail = messageOf(error);
  if (code === 'ENOTFOUND') return { code: 'unknown_host', detail };
  return { code: /CERT|_SIGNATURE|TLS/.test(code) ? 'bad_certificate' : 'no_answer', detail };
}
