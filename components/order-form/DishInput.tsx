import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import { useId, useState, type ComponentProps, type KeyboardEvent, type ReactNode } from 'react';
import type { MenuItemDto } from '@/lib/api/menu';
import { isSoldOut } from '../menu/use-menu';
import { useCoarseNow } from '../ui/use-clock';
import { useFormats } from '../ui/use-formats';
import { readTyped } from './dish-matches';

interface Props extends ComponentProps<'input'> {
  value: string;
  menu: MenuItemDto[];
  currency: string;
  onType: (name: string) => void;
  onPick: (item: MenuItemDto, quantity?: string) => void;
}

/** A combobox over the menu. Enter or Tab takes the highlighted dish; Escape keeps what was typed. */
export function DishInput({ value, menu, currency, onType, onPick, ...input }: Props): ReactNode {
  const t = useTranslations();
  const formats = useFormats();
  const nowMs = useCoarseNow();
  const id = useId();
  const [cursor, setCursor] = useState<number | null>(null);
  const { matches, quantity } = readTyped(menu, cursor === null ? '' : value);
  const current = matches[cursor ?? 0];

  function pick(item: MenuItemDto): void {
    setCursor(null);
    onPick(item, quantity);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!current) return;
    if (event.key === 'Enter' || event.key === 'Tab') pick(current);
    if (event.key === 'Escape') setCursor(null);
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    setCursor(((cursor ?? 0) + step + matches.length) % matches.length);
  }

  return (
    <div className="relative">
      <input
        data-dish
        role="combobox"
        aria-label={t('orderForm.dish')}
        aria-expanded={current !== undefined}
        aria-controls={current && id}
        aria-activedescendant={current && id + current.id}
        placeholder={t('orderForm.dish')}
        className="control font-medium"
        autoComplete="off"
        maxLength={200}
        value={value}
        onChange={(event) => {
          setCursor(0);
          onType(event.target.value);
        }}
        onKeyDown={onKeyDown}
        onBlur={() => setCursor(null)}
        {...input}
      />
      {current && (
        <ul
          id={id}
          role="listbox"
          aria-label={t('settings.menu.title')}
          className="absolute top-12 z-10 w-max max-w-[80vw] min-w-full rounded-xl border bg-surface p-1 shadow-float"
          onMouseDown={(event) => event.preventDefault()}
        >
          {matches.map((item) => (
            <li
              key={item.id}
              id={id + item.id}
              role="option"
              aria-selected={item === current}
              className={clsx(
                'flex min-h-11 cursor-pointer items-center justify-between gap-6 rounded-lg px-3',
                item === current && 'bg-hover',
              )}
              onClick={() => pick(item)}
            >
              <bdi>{item.name}</bdi>
              {isSoldOut(item, nowMs) ? (
                <b className="text-danger">{t('menu.soldOut')}</b>
              ) : (
                <span className="text-soft tabular-nums">
                  {formats.money(item.price, currency)}
                </span>
              )}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
