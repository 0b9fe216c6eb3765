import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { ListChecks, Pencil, Plus } from 'lucide-react';
import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import type { MenuDto } from '@/lib/api/menu';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import type { OptionGroup, Option } from '@/lib/domain/menu';
import { RemoveButton } from '../settings/RemoveButton';
import { Button, IconButton } from '../ui/Button';
import { EmptyNotice } from '../ui/Notice';
import { useFormats } from '../ui/use-formats';
import { Joined } from '../ui/UserText';
import { GroupDialog } from './GroupDialog';
import { matching } from './SearchField';
import { SoldOutMenu } from './SoldOutMenu';

function GroupPanel({
  group,
  dishCount,
  onEdit,
}: {
  group: OptionGroup;
  dishCount: number;
  onEdit: () => void;
}): ReactNode {
  const t = useTranslations();
  const formats = useFormats();
  const { slug } = useOrderStore();
  const currency = useOrdersState(({ location }) => location.currency);
  const { id, name, min, max } = group;
  const rule =
    max === null
      ? t('menu.rule.atLeast', { min })
      : t(min === max ? 'menu.rule.exactly' : 'menu.rule.between', { min, max });
  const detailsOf = ({ unitPrice, pricesBySize, isDefault }: Option): ReactNode[] => [
    formats.money(unitPrice, currency),
    ...Object.entries(pricesBySize).map(([size, price]) => (
      <Joined key={size} parts={[size, formats.money(price, currency)]} by=" " />
    )),
    isDefault && t('menu.isDefault'),
  ];

  return (
    <section className="overflow-clip panel">
      <div className="flex items-center bg-lane py-1.5 pr-1 pl-4">
        <div className="min-w-0 flex-1">
          <h2 className="text-base font-semibold">
            <bdi>{name}</bdi>
          </h2>
          <p className="text-soft">
            <Joined parts={[rule, t('menu.dishCount', { count: dishCount })]} />
          </p>
        </div>
        <IconButton label={t('common.editThing', { name })} icon={Pencil} onClick={onEdit} />
        <RemoveButton
          name={name}
          consequence={t('menu.removeGroupHelp', { count: dishCount })}
          request={requestTo(api.menu.removeGroup, { slug, id })}
        />
      </div>
      <ul className="divide-y">
        {group.options.map((option) => (
          <li
            key={option.id}
            className="flex flex-wrap items-center justify-end gap-2 py-1.5 pr-2 pl-4"
          >
            <div className="min-w-0 flex-1 basis-40">
              <p className="font-medium">
                <bdi>{option.name}</bdi>
              </p>
              <p className="text-soft">
                <Joined parts={detailsOf(option)} />
              </p>
            </div>
            <SoldOutMenu item={option} groupId={id} />
          </li>
        ))}
      </ul>
    </section>
  );
}

export function GroupList({ menu, search }: { menu: MenuDto; search: string }): ReactNode {
  const t = useTranslations('menu');
  const [open, setOpen] = useState<{ group?: OptionGroup }>();
  const groups = matching(menu.optionGroups, search, (group) =>
    [group, ...group.options].map(({ name }) => name),
  );
  return (
    <>
      <Button className="justify-self-start" icon={Plus} onClick={() => setOpen({})}>
        {t('addGroup')}
      </Button>
      {groups.length === 0 && (
        <div className="panel">
          <EmptyNotice icon={ListChecks}>{t(search.trim() ? 'noMatch' : 'groupsHint')}</EmptyNotice>
        </div>
      )}
      {groups.map((group) => (
        <GroupPanel
          key={group.id}
          group={group}
          dishCount={menu.items.filter((dish) => dish.optionGroupIds.includes(group.id)).length}
          onEdit={() => setOpen({ group })}
        />
      ))}
      {open && (
        <GroupDialog group={open.group} dishes={menu.items} onClose={() => setOpen(undefined)} />
      )}
    </>
  );
}
