import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Draft } from '@/lib/client/order-draft';
import { ORDER_TYPES } from '@/lib/domain/order-kinds';
import { CheckField, Field, NoteField } from '../ui/Field';
import { Segmented } from '../ui/Segmented';
import { AddressFields } from './AddressFields';
import type { FormState } from './form-state';
import { PartnerField } from './PartnerField';

interface Props {
  form: FormState;
  onPlace: () => void;
  /** What is known of the caller. */
  children: ReactNode;
}

export function CustomerPane({ form, onPlace, children }: Props): ReactNode {
  const t = useTranslations();
  const { draft, set, bind } = form;

  function changeType(type: Draft['type']): void {
    const isAtTable = type === 'DINE_IN' && draft.partnerName === t('orderForm.byPhone');
    set({ type, ...(isAtTable && { partnerName: '' }) });
  }

  return (
    <div className="grid grid-cols-1 content-start gap-3 overflow-y-auto p-4">
      <Segmented
        isTight
        label={t('orderForm.type')}
        value={draft.type}
        options={ORDER_TYPES.map((type) => [type, t(`order.type.${type}`)])}
        onChange={changeType}
      />
      <Field
        {...bind('phone')}
        type="tel"
        autoFocus={!form.original}
        data-autofocus={form.original ? undefined : true}
      />
      {children}
      <Field {...bind('name')} />
      {draft.type === 'DELIVERY' && <AddressFields form={form} onPlace={onPlace} />}
      {draft.type === 'DINE_IN' && <Field {...bind('table')} />}
      <NoteField {...bind('allergyNote')} />
      <div data-seldom className="grid gap-3">
        <NoteField {...bind('notes')} />
        <PartnerField {...bind('partnerName')} />
        <CheckField
          label={t('order.urgent')}
          checked={draft.isUrgent}
          onChange={({ target }) => set({ isUrgent: target.checked })}
        />
      </div>
    </div>
  );
}
