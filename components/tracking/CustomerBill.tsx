import type { ReactNode } from 'react';
import type { Tracking } from '@/lib/api/tracking';
import type { Formats } from '@/lib/client/formats';
import { isFinished } from '@/lib/domain/order-status';
import { fill, type Words } from './words';

interface Props {
  order: Tracking;
  words: Words;
  formats: Formats;
}

function Amount({ order, words, formats }: Props): ReactNode {
  const { status, total, amountDue, paymentMethod, currency } = order;
  // An order that was taken without prices has no amount to speak of.
  if (status === 'CANCELLED' || total === 0) return null;
  const way = paymentMethod === 'CASH' || paymentMethod === 'CARD' ? paymentMethod : 'unsaid';
  // Where nobody has said how it is paid, it may have been paid already.
  const isOwed = amountDue > 0 && (paymentMethod !== null || amountDue < total);
  return (
    <dl className="grid grid-cols-[1fr_auto] gap-x-4 gap-y-1 border-b pb-3 tabular-nums">
      <dt>{amountDue === 0 && !isFinished(status) ? words.paid : words.total}</dt>
      <dd className="text-right" suppressHydrationWarning>
        {formats.money(total, currency)}
      </dd>
      {isOwed && amountDue < total && (
        <>
          <dt>{words.paidAlready}</dt>
          <dd className="text-right" suppressHydrationWarning>
            {formats.money(total - amountDue, currency)}
          </dd>
        </>
      )}
      {isOwed && (
        <>
          <dt className="text-lg font-bold">{words.toPay[way]}</dt>
          <dd className="text-right text-lg font-bold" suppressHydrationWarning>
            {formats.money(amountDue, currency)}
          </dd>
        </>
      )}
    </dl>
  );
}

export function CustomerBill(props: Props): ReactNode {
  const { order, words } = props;
  return (
    <section className="grid grid-cols-1 gap-3 panel p-5">
      <h2 className="font-semibold">{words.yourOrder}</h2>
      <Amount {...props} />
      <ul className="grid grid-cols-1 gap-2">
        {order.items.map(({ quantity, name, modifiers }, line) => (
          <li key={line} className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-2">
            <b className="tabular-nums">{quantity}× </b>
            <bdi className="justify-self-start font-medium">{name}</bdi>
            {modifiers.map((modifier, index) => (
              <span key={index} className="col-start-2 text-sm text-soft">
                {fill(words.modifier[modifier.kind], { name: modifier.name })}
              </span>
            ))}
          </li>
        ))}
      </ul>
    </section>
  );
}
