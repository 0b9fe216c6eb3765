import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import type { RiderFloat } from '@/lib/api/cash';
import type { RiderDto } from '@/lib/api/riders';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { parseAmount } from '@/lib/domain/money';
import { useOrderCommands } from '../order/order-commands';
import { Button } from '../ui/Button';
import { Dialog, DialogBody, DialogFooter } from '../ui/Dialog';
import { withValues } from '../ui/form-values';
import { Loaded } from '../ui/Loaded';
import { ProblemNotice } from '../ui/ProblemNotice';
import { useActionMutation } from '../ui/use-action-mutation';
import { useApiQuery } from '../ui/use-api-query';
import { useFormMutation } from '../ui/use-form-mutation';
import { useFormats } from '../ui/use-formats';
import { Joined, Sentence } from '../ui/UserText';
import { AmountField } from './AmountField';
import { Figures } from './Figures';
import { useMoney } from './use-money';

interface Props {
  rider: RiderDto;
  onClose: () => void;
}

function FloatForm({
  rider: { id, name },
  float,
  onClose,
}: Props & { float: RiderFloat }): ReactNode {
  const t = useTranslations();
  const [formats, money, commands] = [useFormats(), useMoney(float.currency), useOrderCommands()];
  const { slug } = useOrderStore();
  const { isBusy, problem, send } = useFormMutation();
  const sendUndo = useActionMutation();
  // What the person saw. After a refusal they have been shown the float as it is.
  const [seen, setSeen] = useState(float.amount);
  if (problem?.code === 'stale' && seen !== float.amount) setSeen(float.amount);

  const submit = withValues(async (values) => {
    const amount = parseAmount(values.amount ?? '', float.currency);
    if (amount === null) return;
    const reply = await send(
      requestTo(api.cash.setFloat, { slug, id, body: { amount, from: seen } }),
    );
    if (!reply?.ok) return;
    onClose();
    const undo = requestTo(api.cash.setFloat, { slug, id, body: { amount: seen, from: amount } });
    commands.offerUndo(
      t('cash.floatSet', { name, amount: money(amount) }),
      () => void sendUndo(undo),
    );
  });

  return (
    <form className="contents" onSubmit={submit}>
      <DialogBody>
        <AmountField
          label={t('cash.float')}
          hint={t('cash.floatHint')}
          name="amount"
          currency={float.currency}
          initial={float.amount || float.lastUsed}
        />
        {float.changes.length > 0 && (
          <Figures
            rows={float.changes.map(({ at, actor, balance }) => ({
              label: <Joined parts={[formats.dateTime(at), actor]} />,
              cells: [money(balance)],
            }))}
          />
        )}
        <ProblemNotice problem={problem} />
      </DialogBody>
      <DialogFooter>
        <Button onClick={onClose}>{t('common.cancel')}</Button>
        <Button type="submit" tone="primary" aria-busy={isBusy}>
          {t(float.amount === 0 ? 'cash.giveFloat' : 'cash.changeFloat')}
        </Button>
      </DialogFooter>
    </form>
  );
}

export function FloatDialog({ rider, onClose }: Props): ReactNode {
  const t = useTranslations('cash');
  const { slug } = useOrderStore();
  const revisions = useOrdersState((state) => state.revisions);
  const query = useApiQuery(api.cash.float, { slug, id: rider.id }, { refetchOn: revisions });
  return (
    <Dialog
      title={<Sentence userTexts={[rider.name]}>{t('floatOf', { name: rider.name })}</Sentence>}
      onClose={onClose}
    >
      {query.data ? (
        <FloatForm rider={rider} float={query.data} onClose={onClose} />
      ) : (
        <DialogBody>
          <Loaded query={query}>{() => null}</Loaded>
        </DialogBody>
      )}
    </Dialog>
  );
}
