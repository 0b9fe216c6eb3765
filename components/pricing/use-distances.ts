import { useLocale } from 'next-intl';

interface Distances {
  /** `km` is the length of one. */
  unit: { symbol: string; km: number };
  distance: (km: number) => string;
}

/** The unit in which a radius is typed and shown. */
export function useDistances(): Distances {
  const locale = useLocale();
  return { unit: { symbol: 'km', km: 1 }, distance: (km) => `${km.toLocaleString(locale)} km` };
}
