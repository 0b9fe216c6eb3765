import { Ban, Check, Phone, RotateCw, Store } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { DeliveryDecision } from '@/lib/api/failed-delivery';
import type { OrderListDto } from '@/lib/api/order';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { telephoneUrl } from '@/lib/client/phone-links';
import { serverNow } from '@/lib/client/server-clock';
import { MINUTE_MS } from '@/lib/domain/time';
import { Button, buttonClass } from '../ui/Button';
import { Dialog, DialogBody, DialogFooter } from '../ui/Dialog';
import { ProblemNotice } from '../ui/ProblemNotice';
import { useFormMutation } from '../ui/use-form-mutation';
import { useFormats } from '../ui/use-formats';
import { Joined } from '../ui/UserText';
import { useOrderCommands } from './order-commands';
import { closePrompt, showPrompt } from './prompts';

const LATER_MINUTES = [45, 60, 90, 120];
const QUARTER_MS = 15 * MINUTE_MS;

const CHOICE = 'min-h-13 justify-start! py-2 text-left whitespace-normal!';

function laterTimes(nowMs: number): string[] {
  const quarterMs = Math.round(nowMs / QUARTER_MS) * QUARTER_MS;
  return LATER_MINUTES.map((minutes) => new Date(quarterMs + minutes * MINUTE_MS).toISOString());
}

function Situation({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations('failedDelivery');
  const { customer, address, deliveryProblem, redelivery } = order;
  const news = deliveryProblem ? `“${deliveryProblem}”` : redelivery && t(`flag.${redelivery}`);
  return (
    <>
      {news && (
        <p className="rounded-lg bg-warn-tint p-3 font-medium text-warn">
          <Joined parts={[order.riderName ?? order.courierName, news]} by=": " />
        </p>
      )}
      <p>
        <Joined parts={[customer.name, address.text, address.instructions]} />
      </p>
      {customer.phone && (
        <a href={telephoneUrl(customer.phone)} className={`${buttonClass()} ${CHOICE}`}>
          <Phone />
          {t('call', { phone: customer.phone })}
        </a>
      )}
    </>
  );
}

/** Follows the order, so that a colleague's decision shows here before another is made. */
export function FailedDeliveryDialog({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations('failedDelivery');
  const tCommon = useTranslations('common');
  const formats = useFormats();
  const { slug } = useOrderStore();
  const commands = useOrderCommands();
  const { problem, send } = useFormMutation();
  const [times] = useState(() => laterTimes(serverNow()));
  const [isAskingWhen, setAskingWhen] = useState(false);
  const { id, version, displayNumber: number } = order;

  async function decide(choice: Omit<DeliveryDecision, 'version'>): Promise<void> {
    const body = { ...choice, version };
    if ((await send(requestTo(api.riders.decide, { slug, id, body })))?.ok) closePrompt();
  }

  function deliver(): void {
    closePrompt();
    commands.moveAnyway([id], 'DELIVERED');
  }

  const choices = (
    <>
      <Button icon={RotateCw} className={CHOICE} onClick={() => decide({ decision: 'try_again' })}>
        {t('tryAgain')}
      </Button>
      <Button icon={Store} className={CHOICE} onClick={() => setAskingWhen(true)}>
        {t('bringBack')}
      </Button>
      <Button
        icon={Ban}
        className={`${CHOICE} text-danger`}
        onClick={() => showPrompt({ kind: 'cancel', orderId: id })}
      >
        {t('cancel')}
      </Button>
      <Button icon={Check} tone="quiet" className={CHOICE} onClick={deliver}>
        {t('deliveredAfterAll')}
      </Button>
    </>
  );
  const when = (
    <>
      <Button className={CHOICE} onClick={() => decide({ decision: 'bring_back' })}>
        {t('noTimeYet')}
      </Button>
      <div className="grid grid-cols-2 gap-2 *:min-h-13 sm:grid-cols-4">
        {times.map((promisedAt) => (
          <Button key={promisedAt} onClick={() => decide({ decision: 'bring_back', promisedAt })}>
            {formats.time(promisedAt)}
          </Button>
        ))}
      </div>
      <p className="text-soft">{t('otherTime')}</p>
    </>
  );

  return (
    <Dialog title={t('title', { number })} onClose={closePrompt}>
      <DialogBody>
        <Situation order={order} />
        {order.status === 'PICKED_UP' ? (
          <div className="grid gap-2">
            <h3 className="font-semibold">{t(isAskingWhen ? 'when' : 'whatNext')}</h3>
            {isAskingWhen ? when : choices}
          </div>
        ) : (
          <p role="alert">{t('settled')}</p>
        )}
        <ProblemNotice problem={problem} />
      </DialogBody>
      <DialogFooter>
        <Button onClick={isAskingWhen ? () => setAskingWhen(false) : closePrompt}>
          {tCommon('back')}
        </Button>
      </DialogFooter>
    </Dialog>
  );
}
