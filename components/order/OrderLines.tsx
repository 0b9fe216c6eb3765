import { clsx } from 'clsx';
import { TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { LineDto } from '@/lib/api/order';
import { Sentence } from '../ui/UserText';
import type { Translate } from './order-labels';

export function modifierLabel(t: Translate, { kind, name }: LineDto['modifiers'][number]): string {
  return t(`order.modifier.${kind}`, { name });
}

/** Says "each" so that nobody makes one of two burgers without onion. */
export function LineText({
  line,
}: {
  line: Pick<LineDto, 'quantity' | 'name' | 'modifiers' | 'notes' | 'mark'>;
}): ReactNode {
  const t = useTranslations();
  return (
    <span className="grid min-w-0 flex-1 grid-cols-[auto_1fr] gap-x-[0.3em]">
      <b className="whitespace-nowrap tabular-nums">{line.quantity}× </b>
      <span className="font-medium">
        {line.mark && (
          <b className="mr-[0.3em] text-[0.8em] text-warn uppercase">
            {t(`order.mark.${line.mark.kind}`)}{' '}
          </b>
        )}
        <bdi className={line.mark?.kind === 'REMOVED' ? 'line-through' : undefined}>
          {line.name}
        </bdi>
      </span>
      {line.modifiers.map((modifier, index) => (
        <span
          key={index}
          className={clsx(
            'col-start-2 text-[0.93em]',
            modifier.kind === 'REMOVE' && 'font-semibold',
          )}
        >
          {line.quantity > 1
            ? t('order.each', { modifier: modifierLabel(t, modifier) })
            : modifierLabel(t, modifier)}
        </span>
      ))}
      {line.notes && (
        <span className="col-start-2 text-[0.93em] whitespace-pre-line text-soft">
          “<bdi>{line.notes}</bdi>”
        </span>
      )}
    </span>
  );
}

export function AllergyNote({ note }: { note: string | null }): ReactNode {
  const t = useTranslations('order');
  if (!note) return null;
  return (
    <p className="flex gap-1.5 rounded-md bg-danger-tint px-2 py-1 font-semibold text-danger">
      <TriangleAlert className="mt-[0.15em]" />
      <Sentence userTexts={[note]}>{t('allergy', { note })}</Sentence>
    </p>
  );
}
