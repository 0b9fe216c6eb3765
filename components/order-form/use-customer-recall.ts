import { useEffect, useEffectEvent } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { KnownCustomer } from '@/lib/api/menu';
import { getWithRetries } from '@/lib/client/get-with-retries';
import type { Draft } from '@/lib/client/order-draft';
import { phoneKeyOf } from '@/lib/domain/search';

/** Fills in a returning customer from their phone number, but never over what was typed. */
export function useCustomerRecall(
  phone: string,
  onChange: (update: (draft: Draft) => Draft) => void,
): void {
  const { base } = useOrderStore();
  const key = phoneKeyOf(phone);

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
    if (!key) return;
    return getWithRetries<KnownCustomer>(`${base}/customer?phone=${key}`, (reply) => {
      if (reply.ok && reply.data.customer) fill(reply.data.customer);
    });
  }, [base, key]);
}
