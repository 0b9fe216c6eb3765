import { useLocale, useTranslations } from 'next-intl';

export function useFigures(): {
  percent: (share: number | null) => string;
  minutes: (seconds: number | null) => string;
  day: (day: string) => string;
} {
  const t = useTranslations('common');
  const locale = useLocale();
  return {
    percent: (share) => share?.toLocaleString(locale, { style: 'percent' }) ?? '–',
    minutes: (seconds) =>
      seconds === null
        ? '–'
        : t('minutes', {
            count: (seconds / 60).toLocaleString(locale, { maximumFractionDigits: 1 }),
          }),
    day: (day) =>
      new Date(day).toLocaleDateString(locale, {
        weekday: 'short',
        day: 'numeric',
        month: 'short',
        timeZone: 'UTC',
      }),
  };
}
