import { useLocale } from 'next-intl';
import { useOrdersState } from '@/contexts/OrdersContext';
import { formatsFor, type Formats } from '@/lib/client/formats';

/** Times in the location's zone and money in the reader's language. */
export function useFormats(): Formats {
  return formatsFor(
    useLocale(),
    useOrdersState(({ location }) => location.timeZone),
  );
}
