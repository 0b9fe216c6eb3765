import { useTranslations } from 'next-intl';
import { useState, useRef, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { Plus } from 'lucide-react';
import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import { MAX_MODIFIERS, MAX_SIZES } from '@/lib/api/limits';
import type { MenuDto, MenuItemDto } from '@/lib/api/menu';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import type { OptionGroup } from '@/lib/domain/menu';
import { firstRepeat } from '@/lib/domain/menu-rules';
import { Button } from '../ui/Button';
import { blankModifier, blankSize, dishBody, dishDraftOf, type DishDraft } from './dish-draft';
import { DishFields } from './DishFields';
import { DishGroups } from './DishGroups';
import { DraftDialog } from './DraftDialog';
import { DraftRows, KindSelect } from './DraftRows';
import { GroupDialog } from './GroupDialog';
import { changedFields } from '@/lib/client/changed-fields';

function Section({
  title,
  hint,
  children,
}: {
  title: string;
  hint: string;
  children: ReactNode;
}): ReactNode {
  return (
    <section className="grid grid-cols-1 gap-2 border-t pt-3">
      <div>
        <h3 className="font-semibold">{title}</h3>
        <p className="text-xs text-soft">{hint}</p>
      </div>
      {children}
    </section>
  );
}

/** A button that gives way to rows, and hands the first of them the focus. */
function OnDemand({
  label,
  isOpen,
  onOpen,
  children,
}: {
  label: string;
  isOpen: boolean;
  onOpen: () => void;
  children: ReactNode;
}): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  function open(): void {
    flushSync(onOpen);
    frame.current?.querySelector('input')?.focus();
  }
  return (
    <div ref={frame}>
      {isOpen ? (
        children
      ) : (
        <Button icon={Plus} onClick={open}>
          {label}
        </Button>
      )}
    </div>
  );
}

/** With an id, that dish is edited. Without one, these are a new dish's first values. */
export type DishDialogStart = Partial<MenuItemDto>;

export function DishDialog({
  start,
  menu,
  onClose,
}: {
  start: DishDialogStart;
  menu: MenuDto;
  onClose: () => void;
}): ReactNode {
  const t = useTranslations('menu');
  const { slug } = useOrderStore();
  const currency = useOrdersState(({ location }) => location.currency);
  const [opened] = useState(() => dishDraftOf(start, currency));
  const [draft, setDraft] = useState(opened);
  const [open, setOpen] = useState<{ group?: OptionGroup }>();
  // A group that was just made is ticked before the menu has been fetched again.
  const [newest, setNewest] = useState<OptionGroup>();
  const set = (changes: Partial<DishDraft>): void => setDraft({ ...draft, ...changes });

  const isKnown = (id: string): boolean => menu.optionGroups.some((group) => group.id === id);
  const groups = newest && !isKnown(newest.id) ? [...menu.optionGroups, newest] : menu.optionGroups;
  const optionGroupIds = draft.optionGroupIds.filter((id) => isKnown(id) || id === newest?.id);
  const body = dishBody({ ...draft, optionGroupIds }, currency);
  const otherDishes = menu.items.filter(({ id }) => id !== start.id);
  const sizes = draft.sizes.filter(({ name }) => name.trim());
  const repeated = sizes[firstRepeat(sizes.map(({ name }) => name))];

  function takeGroup(group: OptionGroup): void {
    const isNew = !open?.group;
    if (isNew) setNewest(group);
    set({
      optionGroupIds: isNew ? [...draft.optionGroupIds, group.id] : draft.optionGroupIds,
      // The group was priced by the names that the sizes have now.
      sizes: draft.sizes.map((size) =>
        sizes.includes(size)
          ? { ...size, formerNames: [...new Set([size.name, ...size.formerNames])] }
          : size,
      ),
    });
  }

  return (
    <>
      <DraftDialog
        title={(start.id && start.name) || t('add')}
        draft={draft}
        fault={repeated && t('faults.twice', { name: repeated.name })}
        request={
          start.id
            ? requestTo(api.menu.edit, {
                slug,
                id: start.id,
                body: changedFields(dishBody(opened, currency), body),
              })
            : requestTo(api.menu.add, { slug, body })
        }
        onClose={onClose}
      >
        <DishFields draft={draft} dishes={menu.items} onChange={set} />
        <Section title={t('sizes')} hint={t('sizesHint')}>
          <OnDemand
            label={t('addSizes')}
            isOpen={draft.sizes.length > 0}
            onOpen={() => set({ sizes: [blankSize()] })}
          >
            <DraftRows
              kind="size"
              rows={draft.sizes}
              maxRows={MAX_SIZES}
              blank={blankSize}
              onChange={(sizes) => set({ sizes })}
            />
          </OnDemand>
        </Section>
        <Section title={t('groups')} hint={t('groupsHint')}>
          <DishGroups
            draft={draft}
            groups={groups}
            otherDishes={otherDishes}
            onChange={(optionGroupIds) => set({ optionGroupIds })}
            onOpen={(group) => setOpen({ group })}
          />
        </Section>
        <Section title={t('ownOptions')} hint={t('ownOptionsHint')}>
          <OnDemand
            label={t('addOption')}
            isOpen={draft.modifiers.length > 0}
            onOpen={() => set({ modifiers: [blankModifier()] })}
          >
            <DraftRows
              kind="option"
              rows={draft.modifiers}
              maxRows={MAX_MODIFIERS}
              blank={blankModifier}
              onChange={(modifiers) => set({ modifiers })}
            >
              {(row, setRow, label) => (
                <KindSelect
                  label={t('rows.kind', { row: label })}
                  value={row.kind}
                  onChange={(kind) => setRow({ kind })}
                />
              )}
            </DraftRows>
          </OnDemand>
        </Section>
      </DraftDialog>
      {open && (
        <GroupDialog
          group={open.group}
          dishes={otherDishes}
          sizes={sizes}
          onSaved={takeGroup}
          onClose={() => setOpen(undefined)}
        />
      )}
    </>
  );
}
