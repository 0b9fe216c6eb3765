import { clsx } from 'clsx';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Tracking } from '@/lib/api/tracking';
import { ORDER_STATUSES } from '@/lib/domain/order-status';
import { stepName } from './headline';
import type { Words } from './words';

export function Progress({ order, words }: { order: Tracking; words: Words }): ReactNode {
  const { status, type } = order;
  const steps = ORDER_STATUSES.filter((step) => step !== 'CANCELLED').filter(
    (step) => step !== 'PICKED_UP' || type === 'DELIVERY',
  );
  const reached = steps.findIndex((step) => step === status);
  return (
    <ol className="grid gap-2.5 panel p-5">
      {steps.map((step, index) => (
        <li
          key={step}
          aria-current={index === reached ? 'step' : undefined}
          className={clsx(
            'flex items-center gap-3',
            index === reached ? 'font-semibold' : 'text-soft',
          )}
        >
          <span
            className={clsx(
              'grid size-6 place-items-center rounded-full text-xs',
              index <= reached ? 'bg-accent text-on-accent' : 'border border-edge',
            )}
          >
            {index <= reached && <Check />}
          </span>
          {stepName(words, step, type)}
        </li>
      ))}
    </ol>
  );
}
