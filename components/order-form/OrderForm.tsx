import { useTranslations } from 'next-intl';
import type { ChangeEvent, KeyboardEvent, ReactNode } from 'react';
import type { Draft } from '@/lib/client/order-draft';
import { ORDER_TYPES, PAYMENT_METHODS } from '@/lib/domain/order-kinds';
import { DialogBody, DialogFooter } from '../ui/Dialog';
import { CheckField, Field, NoteField, SelectField } from '../ui/Field';
import { withValues } from '../ui/form-values';
import { Segmented } from '../ui/Segmented';
import { useFormats } from '../ui/use-formats';
import { ChargesEditor } from './ChargesEditor';
import { Doubts } from './Doubts';
import { LinesEditor } from './LinesEditor';
import { moneyAttributes } from './MoneyInput';
import { PartnerField } from './PartnerField';

interface Props {
  draft: Draft;
  currency: string;
  total: number;
  /** What an order that is being edited had. */
  earlierPromise?: string;
  onChange: (update: (draft: Draft) => Draft) => void;
  onSave: () => void;
  /** Why the last save failed. */
  notice: ReactNode;
  /** The buttons. */
  children: ReactNode;
}

type TextField = {
  [Name in keyof Draft]-?: Draft[Name] extends string ? Name : never;
}[keyof Draft];

/** Enter goes on to the next field, so that nothing is sent half taken. Ctrl+Enter saves. */
function handleEnter(event: KeyboardEvent<HTMLFormElement>): void {
  const { target, currentTarget: form } = event;
  if (event.key !== 'Enter' || event.defaultPrevented || event.shiftKey) return;
  if (!(target instanceof HTMLElement)) return;
  if (event.ctrlKey || event.metaKey) {
    event.preventDefault();
    // The same Enter may have picked a dish, which must be rendered before the form is read.
    form.querySelector<HTMLElement>('[type=submit]')?.focus();
    setTimeout(() => form.requestSubmit());
  } else if (!(target instanceof HTMLButtonElement)) {
    event.preventDefault();
    const stops = [
      ...form.querySelectorAll<HTMLElement>(
        'input:not([type=radio]:not(:checked)), textarea, select, [type=submit]',
      ),
    ];
    stops[stops.indexOf(target) + 1]?.focus();
  }
}

export function OrderForm({
  draft,
  currency,
  total,
  earlierPromise,
  onChange,
  onSave,
  notice,
  children,
}: Props): ReactNode {
  const t = useTranslations();
  const formats = useFormats();
  const set = (fields: Partial<Draft>): void => onChange((current) => ({ ...current, ...fields }));
  const changeType = (type: Draft['type']): void => {
    const isAtTable = type === 'DINE_IN' && draft.partnerName === t('orderForm.byPhone');
    set({ type, ...(isAtTable && { partnerName: '' }) });
  };
  const changeMethod = (method: Draft['method']): void =>
    set({ method, ...(method === 'PREPAID' && draft.amountPaid && { amountPaid: '' }) });
  const bind = (name: TextField) => ({
    label: t(`orderForm.${name}`),
    value: draft[name],
    onChange: (event: ChangeEvent<{ value: string } & Element>) =>
      set({ [name]: event.target.value }),
  });

  return (
    <form className="contents" onSubmit={withValues(onSave)} onKeyDown={handleEnter}>
      <DialogBody>
        {/* A grid of its own: in the body, whose height is capped, the 1fr row would shrink under the dishes. */}
        <div className="grid gap-x-8 gap-y-4 md:grid-cols-[2fr_3fr] md:grid-rows-[auto_1fr_auto]">
          <div className="grid content-start gap-3">
            <Segmented
              label={t('orderForm.type')}
              value={draft.type}
              options={ORDER_TYPES.map((type) => [type, t(`order.type.${type}`)])}
              onChange={changeType}
            />
            <div className="grid grid-cols-2 gap-3">
              <Field {...bind('phone')} type="tel" data-autofocus />
              <Field {...bind('name')} />
            </div>
            {draft.type === 'DELIVERY' && (
              <>
                <NoteField {...bind('address')} />
                <NoteField {...bind('instructions')} />
              </>
            )}
            {draft.type === 'DINE_IN' && <Field {...bind('table')} />}
          </div>
          <div className="md:row-span-2">
            <LinesEditor
              lines={draft.lines}
              currency={currency}
              onChange={(update) =>
                onChange((current) => ({ ...current, lines: update(current.lines) }))
              }
            />
            <ChargesEditor
              charges={draft.charges}
              currency={currency}
              onChange={(charges) => set({ charges })}
            />
          </div>
          <div className="grid grid-cols-2 content-start gap-3 md:row-span-2">
            <NoteField {...bind('allergyNote')} data-after-lines />
            <NoteField {...bind('notes')} />
            <SelectField
              {...bind('method')}
              onChange={({ target }) => changeMethod(target.value as Draft['method'])}
            >
              {PAYMENT_METHODS.map((method) => (
                <option key={method} value={method}>
                  {t(`order.payment.${method}`)}
                </option>
              ))}
              <option value="">{t('orderForm.unknownPayment')}</option>
            </SelectField>
            {draft.method === 'CASH' && (
              <Field {...moneyAttributes(currency)} {...bind('tendered')} />
            )}
            {draft.amountPaid !== undefined && (
              <Field
                {...moneyAttributes(currency)}
                label={t('order.amountPaid')}
                placeholder={draft.method === 'PREPAID' ? t('orderForm.allPaid') : undefined}
                value={draft.amountPaid}
                onChange={({ target }) => set({ amountPaid: target.value })}
              />
            )}
            <Field
              {...bind('promisedAt')}
              type="datetime-local"
              max="2099-12-31T00:00"
              hint={t('orderForm.promiseHint')}
              className="col-span-full"
            />
          </div>
          <div className="grid grid-cols-2 gap-3">
            <PartnerField {...bind('partnerName')} />
            <CheckField
              className="self-end"
              label={t('order.urgent')}
              checked={draft.isUrgent}
              onChange={(event) => set({ isUrgent: event.target.checked })}
            />
          </div>
        </div>
      </DialogBody>
      <DialogFooter>
        <Doubts {...{ draft, currency, total, earlierPromise }} />
        <div className="w-full empty:hidden">{notice}</div>
        <p className="mr-auto text-base font-semibold tabular-nums">
          {t('order.total')} {formats.money(total, currency)}
        </p>
        <kbd className="font-sans text-xs text-soft max-sm:hidden pointer-coarse:hidden">
          {t('orderForm.saveKeys')}
        </kbd>
        {children}
      </DialogFooter>
    </form>
  );
}
