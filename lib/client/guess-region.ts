import countryToCurrency from 'country-to-currency';

export interface Region {
  timeZone: string;
  currency: string;
}

const CURRENCIES: Record<string, string | undefined> = countryToCurrency;

function zonesOf(country: string): string[] {
  const locale: Intl.Locale & { getTimeZones?: () => string[]; timeZones?: string[] } =
    new Intl.Locale('und', {
      region: country,
    });
  return locale.getTimeZones?.() ?? locale.timeZones ?? [];
}

/** The zone says more than the language: plenty of browsers in Madrid speak American English. */
export function guessRegion(): Region {
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  const country =
    Object.keys(CURRENCIES).find((code) => zonesOf(code).includes(timeZone)) ??
    /-([A-Z]{2})\b/.exec(navigator.language)?.[1];
  return { timeZone, currency: CURRENCIES[country ?? ''] ?? 'USD' };
}
