import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { toast } from 'sonner';
import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { billOf, changesBetween, draftOf } from '@/lib/client/order-draft';
import { totalAfterEdit } from '@/lib/domain/order-total';
import { closePrompt } from '../order/prompts';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { ErrorNotice } from '../ui/Notice';
import { useFormMutation } from '../ui/use-form-mutation';
import { useFormats } from '../ui/use-formats';
import { OrderForm } from './OrderForm';
import { SaveProblem } from './SaveProblem';

/** `order` stays live. A colleague's change stands in the way only if it is to the same fields. */
export function EditOrderDialog({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations();
  const formats = useFormats();
  const store = useOrderStore();
  const locale = {
    currency: order.currency,
    timeZone: useOrdersState(({ location }) => location.timeZone),
  };
  const { isBusy, problem, send } = useFormMutation();
  const [opened] = useState(order);
  const [original] = useState(() => draftOf(order, locale));
  const [draft, setDraft] = useState(original);

  const mine = changesBetween(original, draft, locale);
  const theirs = changesBetween(original, draftOf(order, locale), locale);
  const contested = isBusy ? [] : Object.keys(mine).filter((field) => field in theirs);
  const request = requestTo(api.orders.edit, {
    slug: store.slug,
    id: order.id,
    body: { ...mine, version: order.version },
  });

  async function save(): Promise<void> {
    const reply = await send(request);
    const current = reply?.ok ? reply.data : reply?.problem.order;
    if (current) store.accept([current]);
    if (reply?.ok) closePrompt();
  }

  function queue(): void {
    store.submit({ kind: 'form', orderId: order.id, request });
    toast(t('orderForm.queued'));
    closePrompt();
  }

  const fields = formats.list(contested.map((field) => t(`order.field.${field as 'notes'}`)));
  const isContested = contested.length > 0;
  return (
    <Dialog
      isWide
      title={t('orderForm.editTitle', { number: order.displayNumber })}
      onClose={closePrompt}
    >
      <OrderForm
        draft={draft}
        currency={order.currency}
        total={totalAfterEdit(opened, billOf(draft, order.currency))}
        earlierPromise={original.promisedAt}
        onChange={setDraft}
        onSave={save}
        notice={
          isContested ? (
            <ErrorNotice>{t('orderForm.contested', { fields })}</ErrorNotice>
          ) : (
            <SaveProblem problem={problem} onQueue={queue} />
          )
        }
      >
        <Button onClick={closePrompt}>{t('common.back')}</Button>
        <Button type="submit" tone={isContested ? 'danger' : 'primary'} aria-busy={isBusy}>
          {t(isContested ? 'orderForm.overwrite' : 'common.save')}
        </Button>
      </OrderForm>
    </Dialog>
  );
}
