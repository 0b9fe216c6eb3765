import { useTranslations } from 'next-intl';
import { useId, type ComponentProps, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { useOrdersState } from '@/contexts/OrdersContext';
import { Field } from '../ui/Field';

/** Offers the names on the board, as filters and reports tell partners apart by their spelling. */
export function PartnerField(field: ComponentProps<typeof Field>): ReactNode {
  const t = useTranslations('orderForm');
  const id = useId();
  const partners = useOrdersState(
    useShallow(({ orders }) => [
      ...new Set([
        t('byPhone'),
        ...[...orders.values()].flatMap((order) => order.partnerName ?? []),
      ]),
    ]),
  );
  return (
    <>
      <Field {...field} list={id} />
      <datalist id={id}>
        {partners.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </>
  );
}
