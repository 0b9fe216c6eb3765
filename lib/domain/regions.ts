// These are lists, and not questions to Intl, because runtimes ship different data: the screens
// and the printed tickets of one restaurant must agree.
const codes = (list: string): Set<string | null> => new Set(list.split(/\s+/));

/** The preferred hour cycles of Unicode CLDR 48. */
const TWELVE_HOURS = codes(`AE AG AL AR AS AU BB BD BH BM BN BO BS BT CA CL CO CR CU CY DJ DM DO DZ
  EC EG EH ER ET FJ FM GD GH GM GR GT GU GY HK HN IN IQ JM JO KH KI KN KP
  KR KW KY LB LC LR LS LY MH MO MP MR MW MX MY NA NI NZ OM PA PE PG PH PK
  PR PS PW PY QA SA SB SD SG SL SO SS SV SY SZ TC TD TN TO TT TW UM US UY
  VC VE VG VI VU WS YE ZM`);
const MONTH_FIRST = codes('AS CA CN GU HU JP KR MH MP PH PR TW UM US VI');
const ROADS_IN_MILES = codes(
  'AG AI AS BS BZ DM FK GB GD GG GU IM JE KN KY LC LR MP MS SH TC US VC VG VI',
);

const KM_PER_MILE = 1.609344;

export interface Region {
  /** ISO 3166-1 alpha-2, or null where it is not known. */
  country: string | null;
  timeZone: string;
}

/**
 * The reader's language, written as in the location's country. Intl writes English the American way
 * for any country that it has no data on, so English picks between two locales that it always has.
 */
export function localeIn(language: string, country: string | null): string {
  if (!country) return language;
  if (language !== 'en') return `${language}-${country}`;
  return MONTH_FIRST.has(country) ? 'en-US' : 'en-GB';
}

export function clockIn(country: string | null): Intl.DateTimeFormatOptions {
  return TWELVE_HOURS.has(country)
    ? { hour: 'numeric', minute: '2-digit', hourCycle: 'h12' }
    : { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' };
}

export const DAY_FIELDS = { weekday: 'short', day: 'numeric', month: 'short' } as const;

export interface RoadUnit {
  symbol: 'km' | 'mi';
  /** The length of one. */
  km: number;
}

export function roadUnitIn(country: string | null): RoadUnit {
  return ROADS_IN_MILES.has(country) ? { symbol: 'mi', km: KM_PER_MILE } : { symbol: 'km', km: 1 };
}
