import { useLocale } from 'next-intl';
import { useOrdersState } from '@/contexts/OrdersContext';
import { formatsFor, type Formats } from '@/lib/client/formats';

/** Dates, times, distances and money in the reader's language, as the location's country writes them. */
export function useFormats(): Formats {
  const language = useLocale();
  return useOrdersState(({ location }) => formatsFor(language, location));
}
