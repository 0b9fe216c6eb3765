import { useTranslations } from 'next-intl';
import { useFormats } from '../ui/use-formats';

export function useFigures(): {
  percent: (share: number | null) => string;
  minutes: (seconds: number | null) => string;
  day: (day: string) => string;
} {
  const t = useTranslations('common');
  const { locale, day } = useFormats();
  return {
    percent: (share) => share?.toLocaleString(locale, { style: 'percent' }) ?? '–',
    minutes: (seconds) =>
      seconds === null
        ? '–'
        : t('minutes', {
            count: (seconds / 60).toLocaleString(locale, { maximumFractionDigits: 1 }),
          }),
    day,
  };
}
