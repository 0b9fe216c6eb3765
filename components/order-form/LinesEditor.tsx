import { Plus, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useMemo, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { MAX_QUANTITY } from '@/lib/api/limits';
import { blankLine, type DraftLine } from '@/lib/client/order-draft';
import { modifiersIn } from '@/lib/client/typed-options';
import { dishFinder } from '@/lib/domain/dish-names';
import { toDecimal } from '@/lib/domain/money';
import { isSoldOut, useMenuIn } from '../menu/use-menu';
import { Button, IconButton } from '../ui/Button';
import { useCoarseNow } from '../ui/use-clock';
import { Sentence } from '../ui/UserText';
import { DishInput } from './DishInput';
import { ModifierInput } from './ModifierInput';
import { MoneyInput } from './MoneyInput';

interface Props {
  lines: DraftLine[];
  currency: string;
  onChange: (update: (lines: DraftLine[]) => DraftLine[]) => void;
}

export function LinesEditor({ lines, currency, onChange }: Props): ReactNode {
  const t = useTranslations('orderForm');
  const menu = useMenuIn(currency);
  const findDish = useMemo(() => dishFinder(menu), [menu]);
  const nowMs = useCoarseNow();
  const list = useRef<HTMLUListElement>(null);
  const isEmpty = lines.every(({ name }) => !name.trim());

  function goToLine(index: number): void {
    if (index === lines.length) flushSync(() => onChange((all) => [...all, blankLine()]));
    list.current?.querySelectorAll<HTMLElement>('[data-dish]')[index]?.focus();
  }

  function onKeyDown(event: KeyboardEvent, line: DraftLine, index: number): void {
    const isPlainEnter = event.key === 'Enter' && !event.ctrlKey && !event.metaKey;
    if (!isPlainEnter || event.defaultPrevented || !(event.target instanceof HTMLInputElement))
      return;
    event.preventDefault();
    if (line.name.trim()) goToLine(index + 1);
    else event.target.form?.querySelector<HTMLElement>('[data-after-lines]')?.focus();
  }

  return (
    <div className="grid justify-items-start gap-2">
      <ul ref={list} className="grid w-full gap-3">
        {lines.map((line, index) => {
          const set = (fields: Partial<DraftLine>): void =>
            onChange((all) =>
              all.map((other) => (other.id === line.id ? { ...other, ...fields } : other)),
            );
          const dish = findDish(line.name);
          const isStarted = line.price !== '' || line.notes !== '' || modifiersIn(line).length > 0;
          return (
            <li
              key={line.id}
              className="grid grid-cols-[1fr_auto] gap-1 border-b pb-3"
              onKeyDown={(event) => onKeyDown(event, line, index)}
            >
              <div className="grid grid-cols-[1fr_4rem_5.5rem] gap-1.5">
                <DishInput
                  menu={menu}
                  currency={currency}
                  required={isStarted || (isEmpty && index === 0)}
                  value={line.name}
                  onType={(name) => set({ name })}
                  onPick={({ name, price }, quantity = line.quantity) =>
                    set({ name, quantity, price: toDecimal(price, currency) })
                  }
                />
                <input
                  className="control pr-1 tabular-nums"
                  aria-label={t('quantity')}
                  type="number"
                  required
                  min={1}
                  max={MAX_QUANTITY}
                  value={line.quantity}
                  onChange={(event) => set({ quantity: event.target.value })}
                />
                <MoneyInput
                  aria-label={t('price')}
                  currency={currency}
                  value={line.price}
                  onChange={(event) => set({ price: event.target.value })}
                />
                {dish && isSoldOut(dish, nowMs) && (
                  <p role="alert" className="col-span-full font-semibold text-danger">
                    <Sentence userTexts={[dish.name]}>{t('soldOut', { name: dish.name })}</Sentence>
                  </p>
                )}
                <div className="col-span-full grid grid-cols-[3fr_2fr] gap-1.5">
                  <ModifierInput
                    options={line}
                    offered={dish?.modifiers}
                    currency={currency}
                    onChange={set}
                  />
                  <input
                    className="control"
                    aria-label={t('lineNote')}
                    placeholder={t('lineNote')}
                    value={line.notes}
                    onChange={(event) => set({ notes: event.target.value })}
                  />
                </div>
              </div>
              <IconButton
                label={t('removeLine')}
                icon={Trash2}
                className="self-start"
                onClick={() =>
                  onChange((all) =>
                    all.length > 1 ? all.filter(({ id }) => id !== line.id) : [blankLine()],
                  )
                }
              />
            </li>
          );
        })}
      </ul>
      <Button tone="quiet" icon={Plus} onClick={() => goToLine(lines.length)}>
        {t('addLine')}
      </Button>
    </div>
  );
}
