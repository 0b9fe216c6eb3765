import { useTranslations } from 'next-intl';
import { useEffect, useMemo, useState } from 'react';
import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import type { MenuDto } from '@/lib/api/menu';
import { api } from '@/lib/client/api';
import { PRIVATE } from '@/lib/client/device-storage';
import { dishesOf, type Dish } from '@/lib/client/dishes';
import type { Pricing } from '@/lib/client/draft-content';
import { keepReply, recallReply } from '@/lib/client/kept-replies';
import { dishFinder } from '@/lib/domain/dish-names';
import { pointOf } from '@/lib/domain/geo';
import { asWrittenIn } from '@/lib/domain/money';
import type { Zone } from '@/lib/domain/zones';
import { useApiQuery } from '../ui/use-api-query';

/** What an order is taken from. */
export interface Ordering extends Pricing {
  dishes: Dish[];
  dishNamed: (name: string) => Dish | undefined;
  /** The menu or the zones have never reached this device. */
  isLoading: boolean;
}

/** The latest reply, or until there is one, the last that this device had. */
function useKept<Reply extends object>(name: string, reply: Reply | undefined): Reply | undefined {
  const key = `${PRIVATE}${name}:${useOrdersState(({ location }) => location.id)}`;
  const [kept] = useState(() => recallReply<Reply>(key));
  useEffect(() => reply && keepReply(key, reply), [key, reply]);
  return reply ?? kept;
}

export function useMenuAndZones(): { menu?: MenuDto; zones?: Zone[] } {
  const { slug } = useOrderStore();
  const menu = useKept('menu', useApiQuery(api.menu.list, { slug }).data);
  const zones = useKept('zones', useApiQuery(api.pricing.listZones, { slug }).data)?.zones;
  return { menu, zones };
}

/** An order may be in a currency that the location has since left. Prices are then the same numbers. */
export function useOrdering(currency: string): Ordering {
  const t = useTranslations('order');
  const location = useOrdersState((state) => state.location);
  const { menu, zones } = useMenuAndZones();
  return useMemo(() => {
    const written = (amount: number): number => asWrittenIn(amount, location.currency, currency);
    const dishes = menu ? dishesOf(menu, written) : [];
    return {
      ...{ currency, dishes },
      dishNamed: dishFinder(dishes),
      isLoading: !menu || !zones,
      timeZone: location.timeZone,
      restaurant: pointOf(location),
      zones: (zones ?? []).map((zone) => ({
        ...zone,
        fee: written(zone.fee),
        minimum: written(zone.minimum),
      })),
      tax: { percent: location.taxPercent, isIncluded: location.isTaxIncluded },
      labels: { fee: t('deliveryFee'), tax: t('tax') },
    };
  }, [menu, zones, location, currency, t]);
}
