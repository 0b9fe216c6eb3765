import { useTranslations } from 'next-intl';
import type { Charge } from '@/lib/domain/order-total';

/** A charge's label, with its rate if it has one. */
export function useChargeLabel(): (charge: Charge) => string {
  const t = useTranslations('order');
  return ({ label, percent }) =>
    percent === undefined ? label : t('withRate', { label, percent });
}
