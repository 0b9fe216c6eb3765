import { useTranslations } from 'next-intl';
import { useState, type ReactNode, type SubmitEvent } from 'react';
import { priceOf } from '@/lib/client/draft-content';
import { withOpenDishAdded } from '@/lib/client/draft-picks';
import type { Draft } from '@/lib/client/order-draft';
import type { Bill } from '@/lib/domain/order-total';
import { useFormats } from '../ui/use-formats';
import { AddressPin } from './AddressPin';
import { CustomerPane } from './CustomerPane';
import { Doubts } from './Doubts';
import { handleEnter } from './form-keys';
import type { ChangeDraft, FormState } from './form-state';
import { MenuPane } from './MenuPane';
import { OrderPane } from './OrderPane';
import { Panes } from './Panes';
import { TimeButton, TimeDialog } from './TimeDialog';
import type { Ordering } from './use-ordering';
import { useSoonest } from './use-soonest';

interface Props {
  draft: Draft;
  original?: Draft;
  ordering: Ordering;
  totalOf: (bill: Bill) => number;
  onChange: ChangeDraft;
  /** `isQueued` asks for it to be sent when the connection is back. */
  onSave: (draft: Draft, isQueued: boolean) => void;
  /** What is known of the caller. */
  regular?: (form: FormState) => ReactNode;
  /** Why the last save failed. */
  notice: ReactNode;
  /** The buttons. */
  children: ReactNode;
}

export function OrderForm(props: Props): ReactNode {
  const { draft, original, ordering, onChange: change, onSave } = props;
  const t = useTranslations();
  const formats = useFormats();
  const [dialog, setDialog] = useState<'time' | 'pin' | null>(null);
  const price = priceOf(draft, ordering);
  const total = props.totalOf(price);
  const set = (fields: Partial<Draft>): void => change((current) => ({ ...current, ...fields }));
  const form: FormState = {
    ...{ draft, original, ordering, price, change, set },
    bind: (name) => ({
      label: t(`orderForm.${name}`),
      value: draft[name],
      onChange: ({ target }) => set({ [name]: target.value }),
    }),
  };
  const soonestMs = useSoonest(form);
  const close = (): void => setDialog(null);

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    const finished = withOpenDishAdded(draft, ordering);
    change(() => finished);
    if (!finished.choosing)
      onSave(finished, event.nativeEvent.submitter?.dataset.queue !== undefined);
  }

  return (
    <>
      <form className="contents" onSubmit={submit} onKeyDown={handleEnter}>
        <Panes
          customer={
            <CustomerPane form={form} onPlace={() => setDialog('pin')}>
              {props.regular?.(form)}
            </CustomerPane>
          }
          menu={<MenuPane form={form} />}
          order={<OrderPane form={form} total={total} />}
          dishCount={price.items.reduce((count, { quantity }) => count + quantity, 0)}
        />
        <div className="flex flex-wrap items-center justify-end gap-x-3 gap-y-2 border-t px-4 py-2.5">
          <div className="w-full empty:hidden">{props.notice}</div>
          <Doubts {...{ form, total, soonestMs }} />
          <TimeButton {...{ form, soonestMs }} onClick={() => setDialog('time')} />
          <p className="text-lg font-semibold whitespace-nowrap tabular-nums max-sm:ml-auto">
            {t('order.total')} {formats.money(total, ordering.currency)}
          </p>
          <div className="flex gap-2 max-sm:w-full max-sm:*:last:flex-1">{props.children}</div>
        </div>
      </form>
      {dialog === 'time' && <TimeDialog {...{ form, soonestMs }} onClose={close} />}
      {dialog === 'pin' && <AddressPin form={form} onClose={close} />}
    </>
  );
}
