import { nanoid } from 'nanoid';
import { useTranslations } from 'next-intl';
import { useEffect, useState, type ReactNode } from 'react';
import { toast } from 'sonner';
import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import type { OrderDto } from '@/lib/api/order';
import { forget, PRIVATE, recall, remember } from '@/lib/client/device-storage';
import { billOf, contentOf, draftOf, type Draft } from '@/lib/client/order-draft';
import { isWorthRetrying, type ApiRequest } from '@/lib/client/request';
import { openOrder } from '@/lib/client/url-state';
import { totalOf } from '@/lib/domain/order-total';
import { focusCard } from '../order/card-focus';
import { closePrompt } from '../order/prompts';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { showLastingError } from '../ui/Toasts';
import { useSubmit } from '../ui/use-submit';
import { OrderForm } from './OrderForm';
import { SaveProblem } from './SaveProblem';
import { useCustomerRecall } from './use-customer-recall';

/** The draft outlives Escape and a reload, and its id makes it one order however often it is sent. */
interface Kept {
  externalId: string;
  draft: Draft;
  /** The first request that went unanswered, and so may have made the order. */
  unanswered?: string;
}

export function NewOrderDialog(): ReactNode {
  const t = useTranslations();
  const store = useOrderStore();
  const location = useOrdersState((state) => state.location);
  const { isBusy, problem, send } = useSubmit();
  const storageKey = `${PRIVATE}draft:${location.id}`;
  const blank = (): Kept => ({
    externalId: nanoid(),
    draft: { ...draftOf(null, location), partnerName: t('orderForm.byPhone') },
  });
  const [kept, setKept] = useState(() => recall<Kept>(storageKey) ?? blank());
  const { externalId, draft } = kept;
  useEffect(() => remember(storageKey, kept), [storageKey, kept]);

  const change = (update: (draft: Draft) => Draft): void =>
    setKept((current) => ({ ...current, draft: update(current.draft) }));
  useCustomerRecall(draft.phone, change);

  const request: ApiRequest = {
    method: 'POST',
    path: `${store.base}/orders`,
    body: { ...contentOf(draft, location), source: 'staff', externalId },
  };

  function finish(): void {
    forget(storageKey);
    closePrompt();
  }

  async function save(): Promise<void> {
    const sent = JSON.stringify(request);
    const reply = await send<OrderDto>(request);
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
        currency={location.currency}
        total={totalOf(billOf(draft, location.currency))}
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
