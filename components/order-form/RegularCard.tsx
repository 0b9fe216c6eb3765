import { useQuery } from '@tanstack/react-query';
import { Repeat } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, type ReactNode } from 'react';
import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { withAddress, withRegular } from '@/lib/client/draft-customer';
import { sameAgain } from '@/lib/client/draft-lines';
import { queryFor } from '@/lib/client/query-client';
import { isFinished } from '@/lib/domain/order-status';
import { isLikePhone } from '@/lib/domain/search';
import { statusLabel } from '../order/order-labels';
import { AllergyNote } from '../order/OrderLines';
import { Button } from '../ui/Button';
import { useCoarseNow } from '../ui/use-clock';
import { useFormats } from '../ui/use-formats';
import { DishList } from '../ui/UserText';
import type { FormState } from './form-state';
import { PickButton } from './PickButton';

interface Props {
  form: FormState;
  /** The caller is ringing about an order that they have already. */
  onEdit?: (orderId: string) => void;
}

/** Looks up the number, fills in a regular, and offers their open orders, addresses and last order. */
export function RegularCard({ form, onEdit }: Props): ReactNode {
  const t = useTranslations();
  const formats = useFormats();
  const { slug } = useOrderStore();
  const live = useOrdersState(({ orders }) => orders);
  const nowMs = useCoarseNow();
  const { draft, original, ordering, change } = form;
  const { phone } = draft;
  const { data, failureReason } = useQuery({
    ...queryFor(requestTo(api.kitchen.findCustomer, { slug, query: { phone } })),
    enabled: isLikePhone(phone) && phone !== original?.phone,
  });
  useEffect(() => {
    change((now) => (now.phone === phone ? withRegular(now, data?.customer ?? null) : now));
  }, [data, phone, change]);

  if (!data && failureReason)
    return <p className="font-medium text-warn">{t('orderForm.noLookup')}</p>;
  if (!data?.customer) return null;
  const { allergyNote, openOrders, addresses, lastOrder } = data.customer;
  const open = openOrders
    .flatMap(({ id }) => live.get(id) ?? [])
    .filter(({ status }) => !isFinished(status));
  const isAddressOpen = addresses.length > 1 || addresses[0]?.text !== draft.address;

  return (
    <div
      role="group"
      aria-label={t('orderForm.regular')}
      className="grid grid-cols-1 gap-2 rounded-xl bg-lane p-2"
    >
      <AllergyNote note={allergyNote} />
      {onEdit &&
        open.map(({ id, displayNumber: number, status, type, promisedAt }) => (
          <button
            key={id}
            type="button"
            className="min-h-11 rounded-lg bg-warn-tint px-3 py-1.5 text-left text-warn"
            onClick={() => onEdit(id)}
          >
            <b className="block font-semibold">{t('orderForm.changeOpen', { number })}</b>{' '}
            {statusLabel(t, status, type)} · {formats.timeFrom(nowMs, promisedAt)}
          </button>
        ))}
      {lastOrder && (
        <>
          <p className="line-clamp-3 px-1 text-soft">
            {formats.date(lastOrder.placedAt)}: <DishList items={lastOrder.items} />
          </p>
          <Button
            icon={Repeat}
            disabled={ordering.isLoading || draft.lines.some(({ repeat }) => repeat)}
            onClick={() =>
              change((now) => ({
                ...now,
                lines: [...now.lines, ...sameAgain(lastOrder, ordering.dishes, ordering.currency)],
              }))
            }
          >
            {t('orderForm.sameAgain')}
          </Button>
        </>
      )}
      {draft.type === 'DELIVERY' &&
        isAddressOpen &&
        addresses.map((address) => (
          <PickButton
            key={address.text}
            isPicked={address.text === draft.address}
            onClick={() => change((now) => withAddress(now, address))}
          >
            {address.text}
          </PickButton>
        ))}
    </div>
  );
}
