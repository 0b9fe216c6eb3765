import { useTranslations } from 'next-intl';
import { useEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { MAX_QUANTITY } from '@/lib/api/limits';
import {
  chosenIn,
  NO_CHOICES,
  withChoice,
  withMore,
  withTyped,
  type DraftLine,
} from '@/lib/client/draft-lines';
import { lackOf, withOpenDishAdded } from '@/lib/client/draft-picks';
import { isSoldOut } from '@/lib/domain/menu';
import { lineTotal } from '@/lib/domain/order-total';
import { Button } from '../ui/Button';
import { Field } from '../ui/Field';
import { useCoarseNow } from '../ui/use-clock';
import { useFormats } from '../ui/use-formats';
import { Sentence } from '../ui/UserText';
import { DishChoices, lackLabel } from './DishChoices';
import { isPlainEnter } from './form-keys';
import type { FormState } from './form-state';
import { moneyAttributes } from './MoneyInput';
import { OptionsField } from './OptionsField';
import { Stepper } from './Stepper';

interface Props {
  form: FormState;
  line: DraftLine;
  /** Applies the change that closes this, and moves the focus on. */
  onLeave: (update: () => void, isByKey: boolean) => void;
}

/** One dish's size, options, note and price. Enter adds it, and Escape drops it. */
export function DishChooser({ form, line, onLeave }: Props): ReactNode {
  const t = useTranslations();
  const formats = useFormats();
  const { draft, ordering, change, set } = form;
  const { currency } = ordering;
  const root = useRef<HTMLDivElement>(null);
  const dish = ordering.dishNamed(line.name);
  const choices = dish ?? NO_CHOICES;
  const isOut = isSoldOut(dish ?? { soldOutUntil: null }, useCoarseNow());
  const lack = lackOf(draft, line, ordering);
  const isNew = !draft.lines.some(({ id }) => id === line.id);
  const total = lineTotal({
    ...chosenIn(withTyped(line, choices, currency), currency),
    quantity: Number(line.quantity),
  });
  const update = (next: Partial<DraftLine>): void => set({ choosing: { ...line, ...next } });

  useEffect(() => {
    const first = root.current?.querySelector<HTMLElement>('[data-first], fieldset input:enabled');
    (first ?? root.current)?.focus();
  }, []);

  function add(isByKey: boolean): void {
    const inputs = [...(root.current?.querySelectorAll('input') ?? [])];
    if (!inputs.every((input) => input.reportValidity())) return;
    onLeave(() => change((now) => withOpenDishAdded(now, ordering)), isByKey);
  }

  const drop = (isByKey: boolean): void => onLeave(() => set({ choosing: undefined }), isByKey);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') return drop(true);
    if (!isPlainEnter(event) || event.target instanceof HTMLButtonElement) return;
    event.preventDefault();
    add(true);
  }

  const priceField = (
    <Field
      {...moneyAttributes(currency)}
      label={t('orderForm.price')}
      data-first={!dish && isNew && line.name ? true : undefined}
      value={line.price}
      onChange={({ target }) => update({ price: target.value })}
    />
  );

  return (
    <div
      ref={root}
      role="group"
      aria-label={t('orderForm.choices')}
      tabIndex={-1}
      data-takes-escape
      className="absolute inset-0 flex flex-col bg-canvas outline-none"
      onKeyDown={onKeyDown}
    >
      <div className="grid min-h-0 flex-1 grid-cols-1 content-start gap-4 overflow-y-auto p-4">
        {line.isOwn || !dish ? (
          <div className="grid grid-cols-[1fr_7rem] items-end gap-3">
            <Field
              label={t('orderForm.dishName')}
              required
              pattern=".*\S.*"
              data-first={line.name ? undefined : true}
              value={line.name}
              onChange={({ target }) => update({ name: target.value, isOwn: true })}
            />
            {priceField}
          </div>
        ) : (
          <h3 className="text-xl font-semibold">
            <bdi>{line.name}</bdi>
          </h3>
        )}
        {isOut && (
          <p role="alert" className="font-semibold text-danger">
            <Sentence userTexts={[line.name]}>
              {t('orderForm.soldOut', { name: line.name })}
            </Sentence>
          </p>
        )}
        <DishChoices
          {...{ currency, lack }}
          dish={choices}
          chosen={chosenIn(line, currency)}
          onChange={(chosen) => update(withChoice(line, choices, chosen, currency))}
        />
        <OptionsField {...{ line, currency }} dish={choices} onChange={update} />
        <div className="flex gap-3 *:first:flex-1">
          <Field
            label={t('orderForm.lineNote')}
            maxLength={2000}
            value={line.notes}
            onChange={({ target }) => update({ notes: target.value })}
          />
          {dish && !line.isOwn && <div className="w-28">{priceField}</div>}
        </div>
      </div>
      <div className="flex flex-wrap items-center gap-2 border-t bg-surface p-3">
        <Stepper
          name={line.name}
          canLessen={Number(line.quantity) > 1}
          onStep={(more) => update(withMore(line, more))}
        >
          <input
            className="control w-14! [appearance:textfield] px-1! text-center tabular-nums [&::-webkit-inner-spin-button]:appearance-none"
            aria-label={t('orderForm.quantity')}
            type="number"
            required
            min={1}
            max={MAX_QUANTITY}
            value={line.quantity}
            onChange={({ target }) => update({ quantity: target.value })}
          />
        </Stepper>
        <Button className="max-sm:ml-auto" onClick={({ detail }) => drop(detail === 0)}>
          {t('common.cancel')}
        </Button>
        <Button
          data-action="add-line"
          tone={lack ? 'plain' : 'primary'}
          aria-disabled={lack !== undefined}
          className="min-w-44! flex-1 whitespace-normal! tabular-nums"
          onClick={({ detail }) => add(detail === 0)}
        >
          {lack
            ? lackLabel(t, lack)
            : t(isNew ? 'orderForm.addLine' : 'orderForm.updateLine', {
                price: formats.money(total, currency),
              })}
        </Button>
      </div>
    </div>
  );
}
