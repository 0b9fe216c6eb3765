import { ListFilter } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import { replaceParams } from '@/lib/client/url-state';
import { ORDER_TYPES } from '@/lib/domain/order-kinds';
import { IconButton } from '../ui/Button';
import { Menu, MenuChoice, MenuDivider } from '../ui/Menu';
import { useOrderFilter } from './shown-orders';

function Choices(): ReactNode {
  const t = useTranslations();
  const filter = useOrderFilter();
  const orders = useOrdersState((state) => state.orders);
  const partners = new Set([...orders.values()].flatMap(({ partnerName }) => partnerName ?? []));

  const choice = (
    name: 'lateness' | 'type' | 'partner',
    options: [string, string][],
  ): ReactNode => (
    <MenuChoice
      label={t(`board.filter.${name}`)}
      value={filter[name]}
      options={[['', t('common.all')], ...options]}
      onChange={(value) => replaceParams({ [name]: value })}
    />
  );

  return (
    <>
      {choice('lateness', [
        ['late', t('board.filter.late')],
        ['due-soon', t('board.filter.dueSoon')],
      ])}
      <MenuDivider />
      {choice(
        'type',
        ORDER_TYPES.map((type) => [type, t(`order.type.${type}`)]),
      )}
      <MenuDivider />
      {choice(
        'partner',
        [...partners].sort().map((partner) => [partner, partner]),
      )}
    </>
  );
}

export function FilterMenu(): ReactNode {
  const t = useTranslations('board');
  const { partner, type, lateness } = useOrderFilter();
  return (
    <Menu
      trigger={
        <IconButton
          label={t('filter.title')}
          icon={ListFilter}
          tone={partner || type || lateness ? 'tinted' : 'quiet'}
        />
      }
    >
      <Choices />
    </Menu>
  );
}
