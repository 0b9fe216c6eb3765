import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ArrowDown, ArrowUp, Copy, Ellipsis, FolderInput, Pencil, Trash2 } from 'lucide-react';
import { useOrdersState } from '@/contexts/OrdersContext';
import type { MenuItemDto } from '@/lib/api/menu';
import type { OptionGroup } from '@/lib/domain/menu';
import { IconButton } from '../ui/Button';
import { Menu, MenuDivider, MenuItem } from '../ui/Menu';
import { useFormats } from '../ui/use-formats';
import { Joined } from '../ui/UserText';
import { SoldOutMenu } from './SoldOutMenu';

export type DishAction = 'edit' | 'copy' | 'up' | 'down' | 'move' | 'remove';

interface Props {
  dish: MenuItemDto;
  groups: OptionGroup[];
  canGoUp: boolean;
  canGoDown: boolean;
  onAction: (action: DishAction) => void;
}

export function DishRow({ dish, groups, canGoUp, canGoDown, onAction }: Props): ReactNode {
  const t = useTranslations();
  const formats = useFormats();
  const currency = useOrdersState(({ location }) => location.currency);
  const { name, sizes, station, prepMinutes } = dish;
  const prices = sizes.map((size) => (
    <Joined key={size.name} parts={[size.name, formats.money(size.price, currency)]} by=" " />
  ));
  const details = [
    ...(sizes.length > 0 ? prices : [formats.money(dish.price, currency)]),
    ...dish.optionGroupIds.map((id) => groups.find((group) => group.id === id)?.name),
    station,
    prepMinutes && t('common.minutes', { count: prepMinutes }),
  ];

  return (
    <div className="flex min-w-0 flex-1 flex-wrap items-center justify-end gap-1 py-1.5 first:pl-3">
      <div className="min-w-0 flex-1 basis-44">
        <p className="font-semibold">
          <bdi>{name}</bdi>
        </p>
        <p className="text-soft">
          <Joined parts={details} />
        </p>
      </div>
      <div className="flex flex-wrap justify-end gap-1">
        <SoldOutMenu item={dish} />
        <IconButton
          label={t('common.editThing', { name })}
          icon={Pencil}
          onClick={() => onAction('edit')}
        />
        <Menu trigger={<IconButton label={t('menu.more', { name })} icon={Ellipsis} />}>
          <MenuItem icon={Copy} onSelect={() => onAction('copy')}>
            {t('menu.copy')}
          </MenuItem>
          <MenuItem icon={ArrowUp} disabled={!canGoUp} onSelect={() => onAction('up')}>
            {t('menu.up')}
          </MenuItem>
          <MenuItem icon={ArrowDown} disabled={!canGoDown} onSelect={() => onAction('down')}>
            {t('menu.down')}
          </MenuItem>
          <MenuItem icon={FolderInput} onSelect={() => onAction('move')}>
            {t('menu.move')}
          </MenuItem>
          <MenuDivider />
          <MenuItem icon={Trash2} onSelect={() => onAction('remove')}>
            {t('common.remove')}
          </MenuItem>
        </Menu>
      </div>
    </div>
  );
}
