import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { ArrowDown, ArrowUp, BookOpen, Pencil } from 'lucide-react';
import { arrayMove } from '@dnd-kit/sortable';
import { useOrderStore } from '@/contexts/OrdersContext';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { categoriesOf } from '@/lib/domain/menu-order';
import { announce } from '../ui/Announcer';
import { IconButton } from '../ui/Button';
import { Field } from '../ui/Field';
import { FormDialog } from '../ui/FormDialog';
import { EmptyNotice } from '../ui/Notice';
import { SortableList, SortableRow } from './SortableList';
import type { Arrangement } from './use-arrangement';

export function CategoryList({ dishes, rearrange }: Arrangement): ReactNode {
  const t = useTranslations();
  const { slug } = useOrderStore();
  const [renaming, setRenaming] = useState<{ from: string | null }>();
  const categories = categoriesOf(dishes);
  const idOf = ({ name }: { name: string | null }): string => `category ${name ?? ''}`;
  const nameAt = (index: number): string => categories[index]?.name ?? t('menu.noCategory');

  function move(from: number, to: number): void {
    rearrange(arrayMove(categories, from, to).flatMap((category) => category.dishes));
    announce(t('menu.moved', { name: nameAt(from) }));
  }

  if (categories.length === 0) {
    return (
      <div className="panel">
        <EmptyNotice icon={BookOpen}>{t('menu.noCategories')}</EmptyNotice>
      </div>
    );
  }
  return (
    <>
      <SortableList ids={categories.map(idOf)} nameAt={nameAt} onMove={move}>
        {categories.map((category, index) => {
          const name = nameAt(index);
          return (
            <SortableRow key={idOf(category)} id={idOf(category)} name={name}>
              <div className="min-w-0 flex-1 py-1.5">
                <p className="font-semibold">
                  <bdi>{name}</bdi>
                </p>
                <p className="text-soft">
                  {t('menu.dishCount', { count: category.dishes.length })}
                </p>
              </div>
              <IconButton
                label={t('menu.upThing', { name })}
                icon={ArrowUp}
                disabled={index === 0}
                onClick={() => move(index, index - 1)}
              />
              <IconButton
                label={t('menu.downThing', { name })}
                icon={ArrowDown}
                disabled={index === categories.length - 1}
                onClick={() => move(index, index + 1)}
              />
              <IconButton
                label={t('menu.renameThing', { name })}
                icon={Pencil}
                onClick={() => setRenaming({ from: category.name })}
              />
            </SortableRow>
          );
        })}
      </SortableList>
      {renaming && (
        <FormDialog
          title={renaming.from ?? t('menu.noCategory')}
          action={t('common.save')}
          requestFor={({ name }) =>
            requestTo(api.menu.renameCategory, {
              slug,
              body: { ...renaming, to: name?.trim() || null },
            })
          }
          onClose={() => setRenaming(undefined)}
        >
          <Field
            label={t('common.name')}
            hint={t('menu.renameHint')}
            name="name"
            data-autofocus
            defaultValue={renaming.from ?? ''}
          />
        </FormDialog>
      )}
    </>
  );
}
