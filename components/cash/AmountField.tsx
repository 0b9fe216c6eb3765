import type { ComponentProps, ReactNode } from 'react';
import { writeDecimal } from '@/lib/client/typed-decimal';
import { decimalsOf, toDecimal } from '@/lib/domain/money';
import { moneyAttributes } from '../order-form/MoneyInput';
import { Field } from '../ui/Field';
import { useFormats } from '../ui/use-formats';

interface Props extends ComponentProps<typeof Field> {
  currency: string;
  initial?: number | null;
}

/** The one amount that a dialog asks for. It must have a digit, so that it is never taken for 0. */
export function AmountField({ currency, initial, ...field }: Props): ReactNode {
  const { locale } = useFormats();
  const attributes = moneyAttributes(currency);
  return (
    <Field
      {...attributes}
      pattern={`(?=.*\\d)${attributes.pattern}`}
      placeholder={undefined}
      required
      autoFocus
      data-autofocus
      onFocus={({ target }) => target.select()}
      defaultValue={
        initial
          ? writeDecimal(Number(toDecimal(initial, currency)), locale, decimalsOf(currency))
          : ''
      }
      className="[&_input]:text-right [&_input]:text-lg! [&_input]:tabular-nums"
      {...field}
    />
  );
}
