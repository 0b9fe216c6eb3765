import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import { hasUnseenAllergy, isAheadOfKitchen, missingLines } from '@/lib/domain/tickets';
import { Button } from '../ui/Button';
import { Dialog, DialogBody, DialogFooter } from '../ui/Dialog';
import { useOrderCommands } from './order-commands';
import { AllergyNote, LineText } from './OrderLines';
import { closePrompt, type Prompt } from './prompts';

/** Shows what the kitchen has not finished or not seen, before its orders go on without it. */
export function UnfinishedDialog({
  orderIds,
  to,
  details,
}: Extract<Prompt, { kind: 'unfinished' }>): ReactNode {
  const t = useTranslations('order.unfinished');
  const commands = useOrderCommands();
  const orders = useOrdersState((state) => state.orders);
  const unfinished = orderIds
    .flatMap((id) => orders.get(id) ?? [])
    .filter((order) => isAheadOfKitchen(order, to));

  function goOn(): void {
    closePrompt();
    commands.moveAnyway(orderIds, to, details);
  }

  return (
    <Dialog title={t('title')} onClose={closePrompt}>
      <DialogBody>
        {unfinished.map((order) => (
          <div key={order.id} className="grid gap-1.5 text-base">
            <p className="font-semibold">
              {t(hasUnseenAllergy(order) ? 'allergy' : 'dishes', { number: order.displayNumber })}
            </p>
            {hasUnseenAllergy(order) && <AllergyNote note={order.allergyNote} />}
            {missingLines(order).map((line) => (
              <LineText key={line.id} line={line} />
            ))}
          </div>
        ))}
        {unfinished.length === 0 && <p className="text-base">{t('done')}</p>}
      </DialogBody>
      <DialogFooter>
        <Button onClick={goOn}>{t(to === 'READY' ? 'readyAnyway' : 'sendAnyway')}</Button>
        <Button tone="primary" data-autofocus onClick={closePrompt}>
          {t('wait')}
        </Button>
      </DialogFooter>
    </Dialog>
  );
}
