import { cookies, headers } from 'next/headers';
import { getRequestConfig } from 'next-intl/server';
import { PREFERENCE_COOKIES } from '@/lib/client/preferences';
import { pickLanguage, type Language } from '@/lib/domain/languages';
import en from '@/messages/en.json';
import es from '@/messages/es.json';

const MESSAGES: Record<Language, typeof en> = { en, es };

declare module 'next-intl' {
  interface AppConfig {
    Locale: Language;
    Messages: typeof en;
  }
}

export default getRequestConfig(async () => {
  const chosen = (await cookies()).get(PREFERENCE_COOKIES.language)?.value;
  const accepted = (await headers()).get('Accept-Language')?.split(',') ?? [];
  const locale = pickLanguage([chosen, ...accepted]);
  // Times are always formatted in their location's zone, so this one is never shown.
  return { locale, messages: MESSAGES[locale], timeZone: 'UTC' };
});
