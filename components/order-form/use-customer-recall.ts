import { useQuery } from '@tanstack/react-query';
import { useEffect, useEffectEvent } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { KnownCustomer } from '@/lib/api/customer';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import type { Draft } from '@/lib/client/order-draft';
import { queryFor } from '@/lib/client/query-client';
import { isLikePhone } from '@/lib/domain/search';

/** Fills in a returning customer from their phone number, but never over what was typed. */
export function useCustomerRecall(
  phone: string,
  onChange: (update: (draft: Draft) => Draft) => void,
): void {
  const { slug } = useOrderStore();
  const { data } = useQuery({
    ...queryFor(requestTo(api.kitchen.findCustomer, { slug, query: { phone } })),
    enabled: isLikePhone(phone),
  });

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
    if (data?.customer) fill(data.customer);
  }, [data]);
}
