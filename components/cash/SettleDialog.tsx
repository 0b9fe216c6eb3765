import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { Holding, HoldingToCount } from '@/lib/api/cash';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { parseAmount } from '@/lib/domain/money';
import { useOrderCommands } from '../order/order-commands';
import { Button } from '../ui/Button';
import { Dialog, DialogBody, DialogFooter } from '../ui/Dialog';
import { CheckField, NoteField } from '../ui/Field';
import { withValues } from '../ui/form-values';
import { ErrorNotice, WarningNotice } from '../ui/Notice';
import { ProblemNotice } from '../ui/ProblemNotice';
import { useActionMutation } from '../ui/use-action-mutation';
import { useFormMutation } from '../ui/use-form-mutation';
import { useFormats } from '../ui/use-formats';
import { Sentence } from '../ui/UserText';
import { AmountField } from './AmountField';
import { CountedOrders } from './CountedOrders';
import { Difference, useDifferenceText } from './Difference';
import { useMoney } from './use-money';
import { isWorthRetrying } from '@/lib/client/request';

interface Props {
  /** The list that is being counted. It holds still, whatever happens meanwhile. */
  seen: HoldingToCount;
  /** What the rider holds by now, if anything. */
  current: HoldingToCount | undefined;
  onSee: (holding: HoldingToCount) => void;
  onClose: () => void;
}

const contentsOf = (holding?: Holding): string =>
  JSON.stringify([holding?.float, holding?.orders.map(({ id, amount }) => [id, amount])]);

function ChangedMeanwhile({ seen, current, onSee }: Omit<Props, 'onClose'>): ReactNode {
  const t = useTranslations('cash');
  if (contentsOf(seen) === contentsOf(current)) return null;
  return (
    <WarningNotice>
      <p>{t(current ? 'changedMeanwhile' : 'goneMeanwhile')}</p>
      {current && (
        <Button className="mt-2 text-ink" onClick={() => onSee(current)}>
          {t('updateList')}
        </Button>
      )}
    </WarningNotice>
  );
}

export function SettleDialog({ seen, current, onSee, onClose }: Props): ReactNode {
  const t = useTranslations();
  const { riderId, riderName: name, currency, orders } = seen;
  const [formats, money, commands] = [useFormats(), useMoney(currency), useOrderCommands()];
  const differenceText = useDifferenceText(money);
  const { slug } = useOrderStore();
  const { isBusy, problem, send } = useFormMutation();
  const sendUndo = useActionMutation();
  const [counted, setCounted] = useState<number | null>(null);
  const [wantsFloatKept, setWantsFloatKept] = useState(false);
  const [unanswered, setUnanswered] = useState<number | null>(null);
  const mayKeepFloat = seen.float > 0 && orders.length > 0;
  const float = mayKeepFloat && wantsFloatKept ? undefined : seen.float;
  const expected = seen.expected - seen.float + (float ?? 0);

  const submit = withValues(async ({ note }) => {
    if (counted === null) return;
    const orderIds = orders.map(({ id }) => id);
    const body = { riderId, currency, orderIds, float, expected, counted, note };
    const reply = await send(requestTo(api.cash.settle, { slug, body }));
    if (reply && !reply.ok && isWorthRetrying(reply.problem)) setUnanswered(counted);
    if (!reply?.ok) return;
    onClose();
    const { id, difference } = reply.data;
    commands.offerUndo(
      `${t('cash.received', { name, amount: money(counted) })} · ${differenceText(difference)}`,
      () => void sendUndo(requestTo(api.cash.takeBack, { slug, id })),
    );
  });

  return (
    <Dialog
      title={<Sentence userTexts={[name]}>{t('cash.settleWith', { name })}</Sentence>}
      onClose={onClose}
    >
      <form className="contents" onSubmit={submit}>
        <DialogBody className="gap-3!">
          <div tabIndex={0} className="max-h-[28dvh] overflow-y-auto">
            <CountedOrders {...seen} float={float ?? 0} />
          </div>
          <p className="flex justify-between gap-3 border-t pt-3 text-lg font-semibold">
            {t('cash.expected')} <span className="tabular-nums">{money(expected)}</span>
          </p>
          {seen.earlierCounts.map(({ at, counted }, index) => (
            <p key={index} className="text-soft">
              {t('cash.earlierCount', { amount: money(counted), time: formats.dateTime(at) })}
            </p>
          ))}
          {!isBusy && <ChangedMeanwhile {...{ seen, current, onSee }} />}
          {mayKeepFloat && (
            <CheckField
              label={t('cash.keepsFloat', { amount: money(seen.float) })}
              checked={wantsFloatKept}
              onChange={({ target }) => setWantsFloatKept(target.checked)}
            />
          )}
          <AmountField
            label={t('cash.counted')}
            currency={currency}
            onChange={({ target }) =>
              setCounted(target.validity.valid ? parseAmount(target.value, currency) : null)
            }
          />
          <p aria-live="polite" className="flex justify-between gap-3 text-base font-medium">
            {t('cash.difference')}{' '}
            {counted === null ? (
              <span>–</span>
            ) : (
              <Difference amount={counted - expected} currency={currency} />
            )}
          </p>
          <NoteField label={t('cash.note')} name="note" />
          {unanswered !== null && problem?.code === 'stale' ? (
            <ErrorNotice>{t('cash.earlierWentThrough', { amount: money(unanswered) })}</ErrorNotice>
          ) : (
            <ProblemNotice problem={problem} />
          )}
        </DialogBody>
        <DialogFooter>
          <Button onClick={onClose}>{t('common.cancel')}</Button>
          <Button type="submit" tone="primary" aria-busy={isBusy}>
            {t('cash.settle')}
          </Button>
        </DialogFooter>
      </form>
    </Dialog>
  );
}
