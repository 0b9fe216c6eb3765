import { Check } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useId, useRef, type ComponentProps, type ReactNode } from 'react';
import {
  countIn,
  isChosen,
  withOption,
  withoutOption,
  withSize,
  type Choices,
  type Chosen,
} from '@/lib/domain/dish-choices';
import { isSoldOut, optionPrice, sizeOf, type OptionGroup } from '@/lib/domain/menu';
import type { Translate } from '../order/order-labels';
import { modifierLabel } from '../order/OrderLines';
import { useCoarseNow } from '../ui/use-clock';
import { useFormats } from '../ui/use-formats';

function limitsLabel(t: Translate, { min, max }: Pick<OptionGroup, 'min' | 'max'>): string {
  if (max === null) return min > 0 ? t('orderForm.limits.atLeast', { min }) : '';
  if (min === max) return t('orderForm.limits.exactly', { min });
  return min > 0
    ? t('orderForm.limits.between', { min, max })
    : t('orderForm.limits.atMost', { max });
}

export function lackLabel(t: Translate, lack: 'size' | OptionGroup): string {
  return lack === 'size'
    ? t('orderForm.chooseSize')
    : t('orderForm.chooseIn', { limits: limitsLabel(t, lack), group: lack.name });
}

function Choice({
  label,
  detail,
  ...input
}: { label: string; detail: string } & ComponentProps<'input'>): ReactNode {
  return (
    <label className="relative flex min-h-14 items-center gap-1.5 rounded-xl border bg-surface px-2.5 py-1.5 outline-accent has-checked:border-accent has-checked:bg-accent-tint has-checked:text-accent-ink has-focus-visible:outline-2 has-disabled:opacity-50">
      <input className="absolute inset-0 size-full cursor-pointer opacity-0" {...input} />
      <span className="grid min-w-0 flex-1">
        <bdi className="leading-tight font-semibold">{label}</bdi>{' '}
        <span className="tabular-nums empty:hidden">{detail}</span>
      </span>
      {input.checked && <Check />}
    </label>
  );
}

interface GroupProps {
  title: string;
  limits?: string;
  /** Why the dish cannot be added. The browser then points here when someone tries. */
  objection?: string;
  children: ReactNode;
}

function Group({ title, limits, objection = '', children }: GroupProps): ReactNode {
  const group = useRef<HTMLFieldSetElement>(null);
  useEffect(() => {
    const first = group.current?.querySelector<HTMLInputElement>('input:enabled');
    first?.setCustomValidity(objection);
    return () => first?.setCustomValidity('');
  });
  return (
    <fieldset ref={group} className="min-w-0">
      <legend className="mb-1.5">
        <bdi className="font-semibold">{title}</bdi>{' '}
        <span className={objection ? 'font-medium text-warn' : 'text-soft'}>{limits}</span>
      </legend>
      <div className="grid grid-cols-[repeat(auto-fill,minmax(8.5rem,1fr))] gap-2">{children}</div>
    </fieldset>
  );
}

interface Props {
  dish: Choices;
  chosen: Chosen;
  currency: string;
  lack: 'size' | OptionGroup | undefined;
  onChange: (chosen: Chosen) => void;
}

export function DishChoices({ dish, chosen, currency, lack, onChange }: Props): ReactNode {
  const t = useTranslations();
  const formats = useFormats();
  const id = useId();
  const nowMs = useCoarseNow();
  const size = sizeOf(dish, chosen.modifiers);
  const objectionTo = (part: typeof lack): string | undefined =>
    lack && lack === part ? lackLabel(t, lack) : undefined;
  const surcharge = (amount: number): string =>
    amount === 0 ? '' : `${amount > 0 ? '+' : ''}${formats.money(amount, currency)}`;

  return (
    <>
      {dish.sizes.length > 0 && (
        <Group title={t('orderForm.size')} objection={objectionTo('size')}>
          {dish.sizes.map((each) => (
            <Choice
              key={each.name}
              type="radio"
              name={id}
              label={each.name}
              detail={formats.money(each.price, currency)}
              checked={each === size}
              onChange={() => onChange(withSize(dish, chosen, each))}
            />
          ))}
        </Group>
      )}
      {dish.groups.map((group) => {
        const isFull = group.max !== 1 && countIn(group, chosen) >= (group.max ?? Infinity);
        return (
          <Group
            key={group.id}
            title={group.name || t('orderForm.ownOptions')}
            limits={limitsLabel(t, group)}
            objection={objectionTo(group)}
          >
            {group.options.map((option) => {
              const [isOn, isOut] = [isChosen(chosen, option), isSoldOut(option, nowMs)];
              return (
                <Choice
                  key={option.id}
                  type={group.min === 1 && group.max === 1 ? 'radio' : 'checkbox'}
                  name={id + group.id}
                  label={option.kind === 'REMOVE' ? modifierLabel(t, option) : option.name}
                  detail={isOut ? t('menu.soldOut') : surcharge(optionPrice(option, size))}
                  checked={isOn}
                  disabled={!isOn && (isOut || isFull)}
                  onChange={() =>
                    onChange(
                      isOn ? withoutOption(chosen, option) : withOption(dish, chosen, option),
                    )
                  }
                />
              );
            })}
          </Group>
        );
      })}
    </>
  );
}
