import { useTranslations } from 'next-intl';
import { memo, type ReactNode } from 'react';
import { chosenIn, withLine, withMore, type DraftLine } from '@/lib/client/draft-lines';
import { withOpenDishAdded } from '@/lib/client/draft-picks';
import type { Draft } from '@/lib/client/order-draft';
import { isChosen, unmetIn } from '@/lib/domain/dish-choices';
import { isSoldOut } from '@/lib/domain/menu';
import { lineTotal } from '@/lib/domain/order-total';
import { LineText } from '../order/OrderLines';
import { useCoarseNow } from '../ui/use-clock';
import { useFormats } from '../ui/use-formats';
import { lackLabel } from './DishChoices';
import type { FormState } from './form-state';
import { Stepper } from './Stepper';

interface Props extends Pick<FormState, 'ordering' | 'original' | 'change'> {
  line: DraftLine;
  /** Its choices are showing. */
  isOpen: boolean;
}

/** What the caller should be told about a line, or asked. */
function useWarnings({ ordering, original, line }: Props): string[] {
  const t = useTranslations();
  const nowMs = useCoarseNow();
  const dish = ordering.dishNamed(line.name);
  const chosen = chosenIn(line, ordering.currency);
  const before = original?.lines.find(({ id }) => id === line.id);
  if (before && Number(line.quantity) <= Number(before.quantity)) return [];

  const options = dish?.groups.flatMap((group) => group.options) ?? [];
  const wanted = dish ? [dish, ...options.filter((option) => isChosen(chosen, option))] : [];
  const lack = dish && !before && unmetIn(dish, chosen);
  return [
    ...wanted
      .filter((each) => isSoldOut(each, nowMs))
      .map(({ name }) => t('orderForm.soldOut', { name })),
    ...(lack ? [lackLabel(t, lack)] : []),
    ...(line.repeat === 'oldPrice' ? [t('orderForm.oldPrice')] : []),
  ];
}

export const OrderLine = memo(function OrderLine(props: Props): ReactNode {
  const t = useTranslations('common');
  const formats = useFormats();
  const { line, isOpen, ordering, change } = props;
  const warnings = useWarnings(props);
  const priced = { ...chosenIn(line, ordering.currency), quantity: Number(line.quantity) };

  /** A dish that is open already is added first. If it cannot be, it stays open. */
  function open(now: Draft): Draft {
    const next = withOpenDishAdded(now, ordering);
    return { ...next, choosing: next.choosing ?? next.lines.find(({ id }) => id === line.id) };
  }

  const step = (more: number): void =>
    change((now) => ({
      ...now,
      lines: withLine(now.lines, withMore(line, more)),
      choosing: now.choosing && isOpen ? withMore(now.choosing, more) : now.choosing,
    }));
  const remove = (): void =>
    change((now) => ({
      ...now,
      lines: now.lines.filter(({ id }) => id !== line.id),
      choosing: isOpen ? undefined : now.choosing,
    }));

  return (
    <li className="flex py-0.5">
      <button
        type="button"
        aria-expanded={isOpen}
        className="grid min-h-11 min-w-0 flex-1 grid-cols-[1fr_auto] content-start gap-x-2 rounded-lg px-2 py-3 text-left hover:bg-hover aria-expanded:bg-accent-tint"
        onClick={() => change(open)}
      >
        <span className="sr-only">{t('edit')} </span>
        <LineText line={{ ...line, ...priced, mark: null }} />{' '}
        <span className="whitespace-nowrap tabular-nums">
          {formats.money(lineTotal(priced), ordering.currency)}
        </span>
        {warnings.map((warning) => (
          <span key={warning} className="col-span-full font-semibold text-danger">
            {' '}
            {warning}
          </span>
        ))}
      </button>
      <Stepper name={line.name} canLessen={priced.quantity > 1} onStep={step} onRemove={remove} />
    </li>
  );
});
