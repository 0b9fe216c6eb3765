import { getCountryForTimezone } from 'countries-and-timezones';
import { isSupportedCountry, parsePhoneNumberFromString } from 'libphonenumber-js';
import { isLikePhone } from './search';

export interface Whereabouts {
  /** Null follows the time zone. */
  country: string | null;
  timeZone: string;
}

/** Null for a zone that lies in no country, such as UTC. */
export function countryOf({ country, timeZone }: Whereabouts): string | null {
  // Intl takes a zone's name in any case, and gives back its proper spelling.
  const respelled = (): string =>
    new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  return (
    country ?? (getCountryForTimezone(timeZone) ?? getCountryForTimezone(respelled()))?.id ?? null
  );
}

/**
 * What two spellings of one number have in common: the number in E.164 with any extension, or else
 * the text as typed. Two different numbers never share a key.
 */
export function phoneKeyOf(phone: string | null, country: string | null): string | null {
  if (!phone) return null;
  const home = country && isSupportedCountry(country) ? country : undefined;
  const parsed = parsePhoneNumberFromString(phone, home);
  if (parsed?.isPossible()) return parsed.ext ? `${parsed.number};${parsed.ext}` : parsed.number;
  return isLikePhone(phone) ? `typed:${phone.replace(/[\s().-]/g, '')}` : null;
}

/** The E.164 number in a key, if the phone could be parsed. */
export function numberIn(phoneKey: string | null): string | null {
  return /^\+\d+/.exec(phoneKey ?? '')?.[0] ?? null;
}
