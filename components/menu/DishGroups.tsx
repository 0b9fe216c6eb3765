import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Pencil, Plus } from 'lucide-react';
import { MAX_GROUPS_ON_DISH } from '@/lib/api/limits';
import type { MenuItemDto } from '@/lib/api/menu';
import { dishKeyOf } from '@/lib/domain/dish-names';
import { optionPrice, type OptionGroup } from '@/lib/domain/menu';
import { Button, IconButton } from '../ui/Button';
import { CheckField } from '../ui/Field';
import { Joined, Sentence } from '../ui/UserText';
import type { DishDraft, SizeRow } from './dish-draft';

interface Props {
  draft: DishDraft;
  groups: OptionGroup[];
  otherDishes: MenuItemDto[];
  onChange: (optionGroupIds: string[]) => void;
  onOpen: (group?: OptionGroup) => void;
}

/** A size that takes the name of another dish's size takes its option prices too, since they go by name. */
function isRepriced(size: SizeRow, group: OptionGroup, otherDishes: MenuItemDto[]): boolean {
  const [name] = size.formerNames;
  return (
    name !== undefined &&
    group.options.some((option) => optionPrice(option, { name }) !== optionPrice(option, size)) &&
    otherDishes.some(
      ({ sizes, optionGroupIds }) =>
        optionGroupIds.includes(group.id) &&
        sizes.some((other) => dishKeyOf(other.name) === dishKeyOf(size.name)),
    )
  );
}

/** Which option groups a dish offers. They are offered in the order in which they were ticked. */
export function DishGroups({ draft, groups, otherDishes, onChange, onOpen }: Props): ReactNode {
  const t = useTranslations();
  const ids = draft.optionGroupIds;
  const repriced = draft.sizes.find((size) =>
    groups.some((group) => ids.includes(group.id) && isRepriced(size, group, otherDishes)),
  );
  return (
    <>
      <ul className="grid grid-cols-1 gap-x-6 empty:hidden sm:grid-cols-2">
        {groups.map((group) => (
          <li key={group.id} className="flex items-center gap-1">
            <CheckField
              className="min-w-0 flex-1 py-1"
              label={group.name}
              hint={
                <span className="line-clamp-1">
                  <Joined parts={group.options.map(({ name }) => name)} by=", " />
                </span>
              }
              checked={ids.includes(group.id)}
              disabled={!ids.includes(group.id) && ids.length >= MAX_GROUPS_ON_DISH}
              onChange={({ target }) =>
                onChange(target.checked ? [...ids, group.id] : ids.filter((id) => id !== group.id))
              }
            />
            <IconButton
              label={t('common.editThing', { name: group.name })}
              icon={Pencil}
              onClick={() => onOpen(group)}
            />
          </li>
        ))}
      </ul>
      {repriced && (
        <p role="status" className="rounded-lg bg-lane p-3 font-medium">
          <Sentence userTexts={[repriced.name]}>
            {t('menu.sharedSize', { name: repriced.name })}
          </Sentence>
        </p>
      )}
      <Button className="justify-self-start" icon={Plus} onClick={() => onOpen()}>
        {t('menu.addGroup')}
      </Button>
    </>
  );
}
