import { useTranslations } from 'next-intl';
import type { ReactNode, KeyboardEvent } from 'react';
import { X } from 'lucide-react';
import { clsx } from 'clsx';
import { useOrdersState } from '@/contexts/OrdersContext';
import { MAX_NAME_LENGTH } from '@/lib/api/limits';
import { MODIFIER_KINDS, type ModifierKind } from '@/lib/domain/order-kinds';
import { MoneyInput } from '../order-form/MoneyInput';
import { IconButton } from '../ui/Button';
import { chosenFrom } from '../ui/form-values';
import { filledRows, type Row } from './draft-rows';

/** Enter goes to the next field, and so from a row's last to the next row. It never saves the form. */
function goOnEnter(event: KeyboardEvent<HTMLElement>): void {
  if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
  const fields = [...event.currentTarget.querySelectorAll<HTMLInputElement>('input:not([type])')];
  const index = fields.findIndex((field) => field === event.target);
  if (index < 0) return;
  event.preventDefault();
  fields[index + 1]?.focus();
}

export function KindSelect({
  label,
  value,
  onChange,
}: {
  label: string;
  value: ModifierKind;
  onChange: (kind: ModifierKind) => void;
}): ReactNode {
  const t = useTranslations('menu.kinds');
  return (
    <select
      aria-label={label}
      className="control w-28!"
      value={value}
      onChange={(event) => onChange(chosenFrom(MODIFIER_KINDS, event.target.value))}
    >
      {MODIFIER_KINDS.map((kind) => (
        <option key={kind} value={kind}>
          {t(kind)}
        </option>
      ))}
    </select>
  );
}

interface Props<R> {
  kind: 'size' | 'option';
  rows: R[];
  maxRows: number;
  blank: () => R;
  /** What a row takes over from the one above it, once it is given a name. */
  inherit?: (above: R) => Partial<R>;
  onChange: (rows: R[]) => void;
  /** A row's further fields. */
  children?: (row: R, set: (changes: Partial<R>) => void, label: string) => ReactNode;
}

/** Rows of a name and a price. Typing in the last makes another, so one always waits. */
export function DraftRows<R extends Row>({
  kind,
  rows,
  maxRows,
  blank,
  inherit,
  onChange,
  children,
}: Props<R>): ReactNode {
  const t = useTranslations();
  const currency = useOrdersState(({ location }) => location.currency);
  const filled = filledRows(rows);

  function replace(row: R, edited: R): void {
    const next = rows.map((other) => (other === row ? edited : other));
    const isFull = filledRows(next.slice(-1)).length > 0;
    onChange(isFull && next.length < maxRows ? [...next, blank()] : next);
  }

  return (
    <ul
      className="grid gap-2"
      onKeyDown={goOnEnter}
      onFocus={({ target }) => target instanceof HTMLInputElement && target.select()}
    >
      {rows.map((row, index) => {
        const label = t(`menu.rows.${kind}`, { number: index + 1 });
        const above = rows[index - 1];
        const isFilled = filled.includes(row);
        const isLast = index === rows.length - 1;
        const inherited = !isFilled && above ? inherit?.(above) : undefined;
        return (
          <li
            key={row.key}
            className={clsx(
              'flex flex-wrap items-end gap-2',
              children && 'border-b pb-2 last:border-0',
            )}
          >
            <div className="flex min-w-0 flex-1 basis-72 gap-2">
              <IconButton
                label={t('common.removeThing', { name: row.name || label })}
                icon={X}
                disabled={isLast && !isFilled}
                onClick={() =>
                  onChange([...rows.toSpliced(index, 1), ...(isLast ? [blank()] : [])])
                }
              />
              <input
                aria-label={label}
                placeholder={label}
                className="control flex-1"
                dir="auto"
                autoComplete="off"
                enterKeyHint="next"
                maxLength={MAX_NAME_LENGTH}
                required={isFilled}
                value={row.name}
                onChange={(event) =>
                  replace(row, { ...row, ...inherited, name: event.target.value })
                }
              />
              <div className="w-22 shrink-0">
                <MoneyInput
                  aria-label={t('menu.rows.price', { row: label })}
                  currency={currency}
                  isSigned={kind === 'option'}
                  enterKeyHint="next"
                  required={isFilled && kind === 'size'}
                  value={row.price}
                  onChange={(event) => replace(row, { ...row, price: event.target.value })}
                />
              </div>
            </div>
            {children?.(row, (changes) => replace(row, { ...row, ...changes }), label)}
          </li>
        );
      })}
    </ul>
  );
}
