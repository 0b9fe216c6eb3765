import { clsx } from 'clsx';
import { Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Fragment, useState, type ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { SettlementDto } from '@/lib/api/cash';
import type { CurrencyDay } from '@/lib/api/end-of-day';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { Button } from '../ui/Button';
import { FormDialog } from '../ui/FormDialog';
import { useFormats } from '../ui/use-formats';
import { Joined, Sentence } from '../ui/UserText';
import { Difference } from './Difference';
import { Part } from './Part';
import { useMoney } from './use-money';

function TakeBackButton({
  id,
  riderName: name,
  orders,
  expected,
  currency,
}: SettlementDto): ReactNode {
  const t = useTranslations('endOfDay');
  const money = useMoney(currency);
  const { slug } = useOrderStore();
  const [isAsking, setAsking] = useState(false);
  // A settlement from version 0.1.0 is nothing but its orders.
  const body = { orderIds: orders.map((order) => order.id), isSettled: false, amount: expected };
  return (
    <>
      <Button tone="quiet" icon={Undo2} className="print:hidden" onClick={() => setAsking(true)}>
        {t('takeBack')}
      </Button>
      {isAsking && (
        <FormDialog
          title={t('takeBackTitle')}
          action={t('takeBack')}
          tone="danger"
          requestFor={() =>
            id
              ? requestTo(api.cash.takeBack, { slug, id })
              : requestTo(api.riders.settle, { slug, body })
          }
          onClose={() => setAsking(false)}
        >
          <p>
            <Sentence userTexts={[name]}>
              {t('takeBackHelp', { name, amount: money(expected) })}
            </Sentence>
          </p>
        </FormDialog>
      )}
    </>
  );
}

function Sums({ sums, isVoid }: { sums: [string, ReactNode][]; isVoid?: boolean }): ReactNode {
  return (
    <dl className="grid grid-cols-3 gap-3 tabular-nums md:text-right print:text-right">
      {sums.map(([label, figure]) => (
        <div key={label}>
          <dt className="text-xs font-normal text-soft">{label}</dt>
          <dd className={clsx(isVoid && 'line-through')}>{figure}</dd>
        </div>
      ))}
    </dl>
  );
}

const ROW =
  'grid break-inside-avoid items-start gap-x-4 gap-y-1 py-2 md:grid-cols-[1fr_22rem_8rem] print:grid-cols-[1fr_20rem] print:py-1';

function Settlement(settlement: SettlementDto): ReactNode {
  const { riderName, currency, at, actor, orders, float, counted, difference, takenBack } =
    settlement;
  const t = useTranslations();
  const [formats, money] = [useFormats(), useMoney(currency)];
  const who =
    actor && t(counted === null ? 'endOfDay.receivedBy' : 'endOfDay.countedBy', { actor });
  const parts = orders.map(({ id, displayNumber, amount, isReopened }) => (
    <Fragment key={id}>
      #{displayNumber}&nbsp;{isReopened ? t('endOfDay.reopened') : money(amount)}
    </Fragment>
  ));
  return (
    <li className={ROW}>
      <div>
        <p>
          <Joined
            parts={[
              <b key="rider" className="font-semibold">
                {riderName}
              </b>,
              formats.time(at),
              who,
            ]}
          />
        </p>
        <p className="text-xs text-soft tabular-nums">
          <Joined
            parts={[...parts, float > 0 && t('cash.floatAmount', { amount: money(float) })]}
          />
        </p>
        {settlement.note && (
          <p className="whitespace-pre-line italic">
            <bdi>{settlement.note}</bdi>
          </p>
        )}
        {takenBack && (
          <p className="font-semibold">
            <Sentence userTexts={[takenBack.actor]}>
              {t('endOfDay.takenBack', {
                actor: takenBack.actor,
                time: formats.timeFrom(at, takenBack.at),
              })}
            </Sentence>
          </p>
        )}
      </div>
      <Sums
        isVoid={takenBack !== null}
        sums={[
          [t('cash.expected'), money(settlement.expected)],
          [t('cash.counted'), counted === null ? t('endOfDay.notCounted') : money(counted)],
          [
            t('cash.difference'),
            difference === null ? (
              '–'
            ) : (
              <Difference key="" amount={difference} currency={currency} />
            ),
          ],
        ]}
      />
      <div className="justify-self-end print:hidden">
        {!takenBack && <TakeBackButton {...settlement} />}
      </div>
    </li>
  );
}

export function Settlements({ currency, settlements, settled }: CurrencyDay): ReactNode {
  const t = useTranslations();
  const money = useMoney(currency);
  const { counted, difference, uncounted } = settled;
  return (
    <Part
      title={t('endOfDay.settlements')}
      hint={uncounted > 0 && t('endOfDay.uncounted', { amount: money(uncounted) })}
      isEmpty={settlements.length === 0}
    >
      <ul className="divide-y">
        {settlements.map((settlement) => (
          <Settlement key={settlement.id ?? settlement.riderId} {...settlement} />
        ))}
        {settlements.length > 1 && (counted !== 0 || difference !== 0) && (
          <li className={clsx(ROW, 'font-semibold')}>
            {t('endOfDay.allCounts')}
            <Sums
              sums={[
                [t('cash.expected'), money(counted - difference)],
                [t('cash.counted'), money(counted)],
                [
                  t('cash.difference'),
                  <Difference key="" amount={difference} currency={currency} />,
                ],
              ]}
            />
          </li>
        )}
      </ul>
    </Part>
  );
}
