import { CirclePause } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { useOrderStore } from '@/contexts/OrdersContext';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { contentOf } from '@/lib/client/draft-content';
import { hasDishes, isStarted, type Draft } from '@/lib/client/order-draft';
import { isWorthRetrying } from '@/lib/client/request';
import { openOrder } from '@/lib/client/url-state';
import { totalOf } from '@/lib/domain/order-total';
import { focusCard } from '../order/card-focus';
import { closePrompt, showPrompt } from '../order/prompts';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { showLastingError } from '../ui/Toasts';
import { useFormMutation } from '../ui/use-form-mutation';
import { useFormats } from '../ui/use-formats';
import { OrderForm } from './OrderForm';
import { RegularCard } from './RegularCard';
import { SaveProblem } from './SaveProblem';
import { useKeptDraft } from './use-kept-draft';
import { useOrdering } from './use-ordering';

export function NewOrderDialog(): ReactNode {
  const t = useTranslations();
  const formats = useFormats();
  const store = useOrderStore();
  const { isBusy, problem, send } = useFormMutation();
  const drafts = useKeptDraft();
  const { kept, currency } = drafts;
  const { externalId, draft } = kept;
  const ordering = useOrdering(currency);

  function finish(): void {
    drafts.forget();
    closePrompt();
  }

  async function save(finished: Draft, isQueued: boolean): Promise<void> {
    const request = requestTo(api.orders.create, {
      slug: store.slug,
      body: {
        ...contentOf(finished, ordering),
        currency,
        source: 'staff',
        externalId,
        isConfirmed: true,
      },
    });
    if (isQueued) {
      store.submit({ kind: 'form', request });
      toast(t('orderForm.queued'));
      return finish();
    }

    const sent = JSON.stringify(request);
    const reply = await send(request);
    if (reply?.ok === false && isWorthRetrying(reply.problem)) drafts.markUnanswered(sent);
    if (!reply?.ok) return;

    const { id, displayNumber: number, placedAt, promisedAt } = reply.data;
    store.accept([reply.data]);
    finish();
    if (reply.status === 200 && kept.unanswered !== sent) {
      showLastingError(t('orderForm.createdEarlier', { number }), t('common.ok'));
      return openOrder(id);
    }
    focusCard(id);
    const action = { label: t('common.open'), onClick: () => openOrder(id) };
    const description = t('order.promisedFor', { time: formats.timeFrom(placedAt, promisedAt) });
    toast.success(t('orderForm.created', { number }), { action, description });
  }

  function editInstead(orderId: string): void {
    if ((hasDishes(draft) || draft.notes) && !drafts.park()) return;
    drafts.forget();
    showPrompt({ kind: 'edit', orderId, allergyNote: draft.allergyNote });
  }

  const parked = drafts.parked.map((other) => (
    <Button
      key={other.externalId}
      icon={CirclePause}
      tone="tinted"
      disabled={isBusy}
      onClick={() => drafts.park(other)}
    >
      <span className="sr-only">{t('orderForm.resume')} </span>
      <bdi className="max-w-32 truncate">
        {other.draft.name || other.draft.phone || t('orderForm.parked')}
      </bdi>
      <span className="font-normal tabular-nums"> {formats.time(other.parkedAtMs)}</span>
    </Button>
  ));

  return (
    <Dialog
      isFull
      title={t('shell.newOrder')}
      badges={
        parked.length > 0 && (
          <div className="flex grow basis-60 gap-2 overflow-x-auto *:-outline-offset-2">
            {parked}
          </div>
        )
      }
      onClose={closePrompt}
    >
      <OrderForm
        key={externalId}
        {...{ draft, ordering, totalOf }}
        onChange={drafts.change}
        onSave={save}
        regular={(form) => <RegularCard form={form} onEdit={editInstead} />}
        notice={<SaveProblem problem={problem} />}
      >
        <Button disabled={isBusy} onClick={drafts.clear}>
          {t('orderForm.clear')}
        </Button>
        <Button disabled={isBusy || !isStarted(draft)} onClick={() => drafts.park()}>
          {t('orderForm.park')}
        </Button>
        <Button
          type="submit"
          data-action="save-order"
          tone="primary"
          title={t('orderForm.saveKeys')}
          aria-busy={isBusy}
        >
          {t('orderForm.create')}
        </Button>
      </OrderForm>
    </Dialog>
  );
}
