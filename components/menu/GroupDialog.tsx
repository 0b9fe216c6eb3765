import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import { MAX_OPTIONS } from '@/lib/api/limits';
import type { MenuItemDto } from '@/lib/api/menu';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import type { OptionGroup } from '@/lib/domain/menu';
import { firstRepeat, groupFault, usualKind, type RenamedSize } from '@/lib/domain/menu-rules';
import { CheckField, Field } from '../ui/Field';
import { DraftDialog } from './DraftDialog';
import { groupBody, groupDraftOf, sizeNamesFor } from './group-draft';
import { OptionRows } from './OptionRows';
import { changedFields } from '@/lib/client/changed-fields';

interface Props {
  group?: OptionGroup;
  dishes: MenuItemDto[];
  /** The sizes of the dish from which this was opened, saved or not. */
  sizes?: RenamedSize[];
  onSaved?: (group: OptionGroup) => void;
  onClose: () => void;
}

export function GroupDialog({ group, dishes, sizes, onSaved, onClose }: Props): ReactNode {
  const t = useTranslations();
  const { slug } = useOrderStore();
  const currency = useOrdersState(({ location }) => location.currency);
  const [opened] = useState(() =>
    groupDraftOf(group, sizeNamesFor(group, dishes, sizes), currency, sizes),
  );
  const [draft, setDraft] = useState(opened);
  const set = (changes: Partial<typeof draft>): void => setDraft({ ...draft, ...changes });
  const body = groupBody(draft, currency);
  // The draft opens with its prices under the sizes' new names, which is a change in itself.
  const isResized = sizes?.some(({ name, formerNames }) =>
    formerNames?.some((former) => former !== name),
  );
  const changes = isResized ? body : changedFields(groupBody(opened, currency), body);

  function faultText(): string | undefined {
    const names = body.options.map(({ name }) => name);
    const name = names[firstRepeat(names)];
    if (name) return t('menu.faults.twice', { name });
    const fault = names.length === 0 ? 'no_options' : groupFault(body);
    return fault && t(`menu.faults.${fault}`);
  }

  return (
    <DraftDialog
      title={group?.name ?? t('menu.addGroup')}
      draft={draft}
      fault={faultText()}
      request={
        group
          ? requestTo(api.menu.editGroup, { slug, id: group.id, body: changes })
          : requestTo(api.menu.addGroup, { slug, body })
      }
      onSaved={onSaved}
      onClose={onClose}
    >
      <div className="grid grid-cols-2 gap-4 sm:grid-cols-4">
        <Field
          className="col-span-2"
          label={t('common.name')}
          placeholder={t('menu.groupExample')}
          required
          data-autofocus
          value={draft.name}
          onChange={(event) => set({ name: event.target.value })}
        />
        <Field
          label={t('menu.min')}
          type="number"
          min={0}
          max={MAX_OPTIONS}
          value={draft.min}
          onChange={(event) => set({ min: event.target.value })}
        />
        <Field
          label={t('menu.max')}
          type="number"
          min={1}
          max={MAX_OPTIONS}
          placeholder={t('menu.noLimit')}
          value={draft.max}
          onChange={(event) => set({ max: event.target.value })}
        />
      </div>
      {draft.sizeNames.length > 0 && (
        <CheckField
          label={t('menu.bySize')}
          hint={t('menu.bySizeHint')}
          checked={draft.isPricedBySize}
          onChange={(event) => set({ isPricedBySize: event.target.checked })}
        />
      )}
      <OptionRows
        rows={draft.options}
        sizeNames={draft.isPricedBySize ? draft.sizeNames : []}
        kind={usualKind(body.max)}
        onChange={(options) => set({ options })}
      />
    </DraftDialog>
  );
}
