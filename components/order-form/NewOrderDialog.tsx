import { nanoid } from 'nanoid';
import { useTranslations } from 'next-intl';
import { useEffect, useState, type ReactNode } from 'react';
import { toast } from 'sonner';
import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { forgetDraft, keepDraft, recallDraft, type KeptDraft } from '@/lib/client/kept-draft';
import { billOf, contentOf, draftOf, hasAmounts, type Draft } from '@/lib/client/order-draft';
import { isWorthRetrying } from '@/lib/client/request';
import { openOrder } from '@/lib/client/url-state';
import { totalOf } from '@/lib/domain/order-total';
import { focusCard } from '../order/card-focus';
import { closePrompt } from '../order/prompts';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { showLastingError } from '../ui/Toasts';
import { useFormMutation } from '../ui/use-form-mutation';
import { OrderForm } from './OrderForm';
import { SaveProblem } from './SaveProblem';
import { useCustomerRecall } from './use-customer-recall';

export function NewOrderDialog(): ReactNode {
  const t = useTranslations();
  const store = useOrderStore();
  const location = useOrdersState((state) => state.location);
  const { isBusy, problem, send } = useFormMutation();
  const { viewerId } = store;
  const blank = (): KeptDraft => ({
    externalId: nanoid(),
    draft: { ...draftOf(null, location), partnerName: t('orderForm.byPhone') },
  });
  const [kept, setKept] = useState(() => recallDraft(viewerId, location.id) ?? blank());
  const { externalId, draft } = kept;
  // Amounts stay in the currency in which they were typed, even if the location's changes.
  const currency = (hasAmounts(draft) && kept.currency) || location.currency;
  useEffect(() => keepDraft(viewerId, location.id, kept), [viewerId, location.id, kept]);

  const change = (update: (draft: Draft) => Draft): void =>
    setKept((current) => ({ ...current, currency, draft: update(current.draft) }));
  useCustomerRecall(draft.phone, change);

  const request = requestTo(api.orders.create, {
    slug: store.slug,
    body: { ...contentOf(draft, { ...location, currency }), currency, source: 'staff', externalId },
  });

  function finish(): void {
    forgetDraft(viewerId, location.id);
    closePrompt();
  }

  async function save(): Promise<void> {
    const sent = JSON.stringify(request);
    const reply = await send(request);
    if (reply?.ok === false && isWorthRetrying(reply.problem)) {
      setKept((current) => ({ unanswered: sent, ...current }));
    }
    if (!reply?.ok) return;

    const { id, displayNumber: number } = reply.data;
    store.accept([reply.data]);
    finish();
    if (reply.status === 200 && kept.unanswered !== sent) {
      showLastingError(t('orderForm.createdEarlier', { number }), t('common.ok'));
      return openOrder(id);
    }
    focusCard(id);
    const action = { label: t('common.open'), onClick: () => openOrder(id) };
    toast.success(t('orderForm.created', { number }), { action });
  }

  function queue(): void {
    store.submit({ kind: 'form', request });
    toast(t('orderForm.queued'));
    finish();
  }

  return (
    <Dialog isWide title={t('shell.newOrder')} onClose={closePrompt}>
      <OrderForm
        draft={draft}
        currency={currency}
        total={totalOf(billOf(draft, currency))}
        onChange={change}
        onSave={save}
        notice={<SaveProblem problem={problem} onQueue={queue} />}
      >
        <Button onClick={() => setKept(blank())}>{t('orderForm.clear')}</Button>
        <Button type="submit" tone="primary" aria-busy={isBusy}>
          {t('orderForm.create')}
        </Button>
      </OrderForm>
    </Dialog>
  );
}
