import { useEffect, useEffectEvent } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { KnownCustomer } from '@/lib/api/menu';
import type { Draft } from '@/lib/client/order-draft';
import { request } from '@/lib/client/request';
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
    let isWanted = true;
    void request<KnownCustomer>({ method: 'GET', path: `${base}/customer?phone=${key}` }).then(
      (reply) => {
        if (isWanted && reply.ok && reply.data.customer) fill(reply.data.customer);
      },
    );
    return () => {
      isWanted = false;
    };
  }, [base, key]);
}
