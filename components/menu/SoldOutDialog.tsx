import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { SearchX } from 'lucide-react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { MenuItemDto } from '@/lib/api/menu';
import { api } from '@/lib/client/api';
import type { Option } from '@/lib/domain/menu';
import { Dialog, DialogBody } from '../ui/Dialog';
import { EmptyNotice } from '../ui/Notice';
import { useApiQuery } from '../ui/use-api-query';
import { matching, SearchField } from './SearchField';
import { SoldOutMenu } from './SoldOutMenu';

/** Dishes and options, for the cooks to mark. */
export function SoldOutDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTranslations('menu');
  const { slug } = useOrderStore();
  const { items = [], optionGroups = [] } = useApiQuery(api.menu.list, { slug }).data ?? {};
  const [search, setSearch] = useState('');
  const things: { item: MenuItemDto | Option; under: string | null; groupId?: string }[] = [
    ...items.map((item) => ({ item, under: item.category })),
    ...optionGroups.flatMap(({ id, name, options }) =>
      options.map((item) => ({ item, under: name, groupId: id })),
    ),
  ];
  const found = matching(things, search, ({ item, under }) => [item.name, under]);

  return (
    <Dialog title={t('soldOut')} onClose={onClose}>
      <div className="px-5 pt-4">
        <SearchField value={search} onChange={setSearch} />
      </div>
      <DialogBody className="grid-cols-1 gap-1.5!">
        {found.length === 0 && <EmptyNotice icon={SearchX}>{t('noMatch')}</EmptyNotice>}
        {found.map(({ item, under, groupId }) => (
          <div key={item.id} className="flex flex-wrap items-center justify-end gap-x-3">
            <div className="min-w-0 flex-1 basis-36">
              <p className="text-base">
                <bdi>{item.name}</bdi>
              </p>
              <p className="text-xs text-soft">
                <bdi>{under}</bdi>
              </p>
            </div>
            <SoldOutMenu item={item} groupId={groupId} />
          </div>
        ))}
      </DialogBody>
    </Dialog>
  );
}
