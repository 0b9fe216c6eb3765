import { useEffect, useEffectEvent } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { KnownCustomer } from '@/lib/api/menu';
import { getWithRetries } from '@/lib/client/get-with-retries';
import type { Draft } from '@/lib/client/order-draft';
import { isLikePhone } from '@/lib/domain/search';

/** Fills in a returning customer from their phone number, but never over what was typed. */
export function useCustomerRecall(
  phone: string,
  onChange: (update: (draft: Draft) => Draft) => void,
): void {
  const { base } = useOrderStore();

  const fill = useEffectEvent(
    ({ name, address: { text, instructions, lat, lng } }: NonNullable<KnownCustomer['customer']>) =>
      onChange((draft) => ({
        ...draft,
        name: draft.name || (name ?? ''),
        ...(!draft.address &&
          text && {
            address: text,
            instructions: draft.instructions || (instructions ?? ''),
            pin: { text, lat, lng },
          }),
      })),
  );

  useEffect(() => {
    if (!isLikePhone(phone)) return;
    const query = new URLSearchParams({ phone });
    return getWithRetries<KnownCustomer>(`${base}/customer?${query}`, (reply) => {
      if (reply.ok && reply.data.customer) fill(reply.data.customer);
    });
  }, [base, phone]);
}
