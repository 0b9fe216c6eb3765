import { useTranslations } from 'next-intl';
import { useEffect, useState, type ReactNode } from 'react';
import { toast } from 'sonner';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { draftOf, type Draft } from '@/lib/client/order-draft';
import { totalAfterEdit } from '@/lib/domain/order-total';
import { closePrompt } from '../order/prompts';
import { Button } from '../ui/Button';
import { Dialog, DialogFooter } from '../ui/Dialog';
import { ErrorNotice } from '../ui/Notice';
import { useFormMutation } from '../ui/use-form-mutation';
import { useFormats } from '../ui/use-formats';
import { OrderForm } from './OrderForm';
import { SaveProblem } from './SaveProblem';
import { changesBetween } from '@/lib/client/draft-content';
import { withOpenDishAdded } from '@/lib/client/draft-picks';
import { useOrdering } from './use-ordering';
import { withAllergies } from '@/lib/domain/allergies';
import { RegularCard } from './RegularCard';

interface Props {
  order: OrderListDto;
  /** To be added to the order's own. */
  allergyNote?: string;
}

/** `order` stays live. A colleague's change stands in the way only if it is to the same fields. */
export function EditOrderDialog({ order, allergyNote = '' }: Props): ReactNode {
  const t = useTranslations();
  const formats = useFormats();
  const store = useOrderStore();
  const ordering = useOrdering(order.currency);
  const { isBusy, problem, send } = useFormMutation();
  const [opened] = useState(order);
  const [original] = useState(() => draftOf(order, ordering));
  const [draft, setDraft] = useState({
    ...original,
    allergyNote: withAllergies(original.allergyNote, allergyNote),
  });
  const [isLeaving, setLeaving] = useState(false);

  const theirs = changesBetween(original, draftOf(order, ordering), ordering);
  const mine = changesBetween(original, withOpenDishAdded(draft, ordering), ordering);
  const contested = isBusy ? [] : Object.keys(mine).filter((field) => field in theirs);

  const isChanged = Object.keys(mine).length > 0;
  const leave = isChanged ? (): void => setLeaving(true) : closePrompt;
  useEffect(() => {
    if (!isChanged) return;
    const askFirst = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', askFirst);
    return () => removeEventListener('beforeunload', askFirst);
  }, [isChanged]);

  async function save(_: Draft, isQueued: boolean): Promise<void> {
    const request = requestTo(api.orders.edit, {
      slug: store.slug,
      id: order.id,
      body: { ...mine, version: order.version },
    });
    if (isQueued) {
      store.submit({ kind: 'form', orderId: order.id, request });
      toast(t('orderForm.queued'));
      return closePrompt();
    }
    const reply = await send(request);
    const current = reply?.ok ? reply.data : reply?.problem.order;
    if (current) store.accept([current]);
    if (reply?.ok) closePrompt();
  }

  const fields = formats.list(contested.map((field) => t(`order.field.${field as 'notes'}`)));
  const isContested = contested.length > 0;
  return (
    <Dialog
      isFull
      title={t('orderForm.editTitle', { number: order.displayNumber })}
      onClose={leave}
    >
      <OrderForm
        {...{ draft, original, ordering }}
        totalOf={(bill) => totalAfterEdit(opened, bill)}
        onChange={setDraft}
        onSave={save}
        regular={(form) => <RegularCard form={form} />}
        notice={
          isContested ? (
            <ErrorNotice>{t('orderForm.contested', { fields })}</ErrorNotice>
          ) : (
            <SaveProblem problem={problem} />
          )
        }
      >
        <Button onClick={leave}>{t('common.back')}</Button>
        <Button
          type="submit"
          data-action="save-order"
          tone={isContested ? 'danger' : 'primary'}
          aria-busy={isBusy}
        >
          {t(isContested ? 'orderForm.overwrite' : 'common.save')}
        </Button>
      </OrderForm>
      {isLeaving && (
        <Dialog title={t('orderForm.unsaved')} onClose={() => setLeaving(false)}>
          <DialogFooter>
            <Button tone="danger" onClick={closePrompt}>
              {t('orderForm.discard')}
            </Button>
            <Button data-autofocus onClick={() => setLeaving(false)}>
              {t('orderForm.keepEditing')}
            </Button>
          </DialogFooter>
        </Dialog>
      )}
    </Dialog>
  );
}
