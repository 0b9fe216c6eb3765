import type { ComponentProps, ReactNode } from 'react';
import { decimalsOf, toDecimal } from '@/lib/domain/money';

/** The attributes of an input that takes what `parseAmount` reads. */
export function moneyAttributes(currency: string, isSigned = false): ComponentProps<'input'> {
  const decimals = decimalsOf(currency);
  return {
    // The decimal keypad of a phone has no minus.
    inputMode: isSigned ? 'text' : 'decimal',
    pattern: `\\s*${isSigned ? '-?' : ''}\\d{0,9}([.,]\\d{0,${decimals}})?\\s*`,
    placeholder: toDecimal(0, currency),
    autoComplete: 'off',
  };
}

export function MoneyInput({
  currency,
  isSigned,
  ...input
}: ComponentProps<'input'> & { currency: string; isSigned?: boolean }): ReactNode {
  return (
    <input
      className="control text-right tabular-nums"
      {...moneyAttributes(currency, isSigned)}
      {...input}
    />
  );
}
