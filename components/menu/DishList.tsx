import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { BookOpen, Plus, SearchX } from 'lucide-react';
import { arrayMove } from '@dnd-kit/sortable';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { MenuItemDto } from '@/lib/api/menu';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import type { OptionGroup } from '@/lib/domain/menu';
import { categoriesOf } from '@/lib/domain/menu-order';
import { announce } from '../ui/Announcer';
import { AnswerDialog } from '../ui/AnswerDialog';
import { IconButton } from '../ui/Button';
import { FormDialog } from '../ui/FormDialog';
import { EmptyNotice } from '../ui/Notice';
import { Sentence } from '../ui/UserText';
import type { DishDialogStart } from './DishDialog';
import { DishRow, type DishAction } from './DishRow';
import { matching } from './SearchField';
import { SortableList, SortableRow } from './SortableList';
import type { Arrangement } from './use-arrangement';
import { valuesOf } from './use-menu';

/** A dish, or without one the heading of a category. */
interface Line {
  id: string;
  category: string | null;
  dish?: MenuItemDto;
}

function linesOf(dishes: MenuItemDto[]): Line[] {
  return categoriesOf(dishes).flatMap(({ name: category, dishes }) => [
    { id: `category ${category ?? ''}`, category },
    ...dishes.map((dish) => ({ id: dish.id, category, dish })),
  ]);
}

/** Each dish belongs to the heading above it. */
function placesOf(lines: Line[]): Line[] {
  let category: string | null = null;
  return lines.flatMap((line) => {
    if (line.dish) return { ...line, category };
    category = line.category;
    return [];
  });
}

interface Props extends Arrangement {
  groups: OptionGroup[];
  search: string;
  onOpen: (start: DishDialogStart) => void;
}

export function DishList({ dishes, rearrange, groups, search, onOpen }: Props): ReactNode {
  const t = useTranslations();
  const { slug } = useOrderStore();
  const [asking, setAsking] = useState<{ action: DishAction; dish: MenuItemDto }>();
  const lines = linesOf(
    matching(dishes, search, ({ name, category, station, sku }) => [name, category, station, sku]),
  );
  // Between the results of a search, a place in the menu has no meaning.
  const canSort = !search.trim();
  const nameOf = (line?: Line): string =>
    line?.dish?.name ?? line?.category ?? t('menu.noCategory');

  function move(from: number, to: number): void {
    rearrange(placesOf(arrayMove(lines, from, Math.max(1, to))));
    announce(t('menu.moved', { name: nameOf(lines[from]) }));
  }

  function act(action: DishAction, dish: MenuItemDto, index: number): void {
    if (action === 'edit') onOpen(dish);
    else if (action === 'copy')
      onOpen({ ...dish, id: undefined, sku: null, name: t('menu.copyOf', { name: dish.name }) });
    else if (action === 'up') move(index, index - 1);
    else if (action === 'down') move(index, index + 1);
    else setAsking({ action, dish });
  }

  function moveTo({ id, category: from }: MenuItemDto, name: string): void {
    const others = dishes.filter((dish) => dish.id !== id);
    if ((name || null) !== from) rearrange([...others, { id, category: name || null }]);
  }

  if (lines.length === 0) {
    return (
      <div className="panel">
        <EmptyNotice icon={canSort ? BookOpen : SearchX}>
          {t(canSort ? 'menu.empty' : 'menu.noMatch')}
        </EmptyNotice>
      </div>
    );
  }
  return (
    <>
      <SortableList
        ids={lines.map(({ id }) => id)}
        nameAt={(index) => nameOf(lines[index])}
        onMove={move}
      >
        {lines.map(({ id, category, dish }, index) =>
          dish ? (
            <SortableRow key={id} id={id} name={canSort ? dish.name : undefined}>
              <DishRow
                dish={dish}
                groups={groups}
                canGoUp={canSort && index > 1}
                canGoDown={canSort && index < lines.length - 1}
                onAction={(action) => act(action, dish, index)}
              />
            </SortableRow>
          ) : (
            <SortableRow key={id} id={id} className="bg-lane">
              <h2 className="min-w-0 flex-1 py-2 pl-3 text-base font-semibold">
                <bdi>{nameOf(lines[index])}</bdi>
              </h2>
              <IconButton
                label={t('menu.addTo', { name: nameOf(lines[index]) })}
                icon={Plus}
                onClick={() => onOpen({ category, station: lines[index + 1]?.dish?.station })}
              />
            </SortableRow>
          ),
        )}
      </SortableList>
      {asking?.action === 'move' && (
        <AnswerDialog
          title={asking.dish.name}
          label={t('menu.category')}
          suggestions={valuesOf(dishes, 'category')}
          action={t('menu.move')}
          isOptional
          onAnswer={(name) => moveTo(asking.dish, name)}
          onClose={() => setAsking(undefined)}
        />
      )}
      {asking?.action === 'remove' && (
        <FormDialog
          title={
            <Sentence userTexts={[asking.dish.name]}>
              {t('common.removeThing', { name: asking.dish.name })}
            </Sentence>
          }
          action={t('common.remove')}
          tone="danger"
          requestFor={() => requestTo(api.menu.remove, { slug, id: asking.dish.id })}
          onClose={() => setAsking(undefined)}
        >
          <p>{t('menu.removeHelp')}</p>
        </FormDialog>
      )}
    </>
  );
}
