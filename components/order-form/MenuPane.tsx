import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import {
  useCallback,
  useEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { flushSync } from 'react-dom';
import { searchDishes, type Dish } from '@/lib/client/dishes';
import { withOwnDish, withPick } from '@/lib/client/draft-picks';
import { serverNow } from '@/lib/client/server-clock';
import { Button } from '../ui/Button';
import { DishChooser } from './DishChooser';
import { DishTiles } from './DishTiles';
import { isPlainEnter } from './form-keys';
import type { FormState } from './form-state';

/** The menu as tiles, under a field that narrows them. A dish's choices open in their place. */
export function MenuPane({ form }: { form: FormState }): ReactNode {
  const t = useTranslations('orderForm');
  const { draft, ordering, change, set } = form;
  const { dishes, currency } = ordering;
  const { search = '', choosing, lines } = draft;
  const field = useRef<HTMLInputElement>(null);
  const tiles = useRef<HTMLDivElement>(null);
  const [cursor, setCursor] = useState<number | null>(null);
  const { matches, name, quantity } = useMemo(() => searchDishes(dishes, search), [dishes, search]);
  const shown = name ? matches : dishes;
  const current = shown[cursor ?? (name ? 0 : -1)];

  // Save must neither drop what was typed here nor guess which dish it means.
  const objection = name
    ? t('notAdded', { name })
    : lines.length === 0 && !choosing
      ? t('noDishes')
      : '';
  useEffect(
    () => field.current?.setCustomValidity(choosing ? '' : objection),
    [choosing, objection],
  );

  const pick = useCallback(
    (dish: Dish): void => {
      setCursor(null);
      change((now) => withPick(now, dish, { quantity, currency, nowMs: serverNow() }));
    },
    [change, quantity, currency],
  );
  const openOwnDish = (): void => change((now) => withOwnDish(now, name, quantity));

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && shown.length > 0) {
      setCursor(
        (Math.max(current ? shown.indexOf(current) : -step, -1) + step + shown.length) %
          shown.length,
      );
    } else if (event.key === 'Escape' && search) set({ search: '' });
    else if (isPlainEnter(event) && current) pick(current);
    else if (isPlainEnter(event) && name) openOwnDish();
    else return;
    event.preventDefault();
  }

  /** A finger that focused the field would bring up the keyboard over the tiles. */
  function leaveDish(update: () => void, isByKey: boolean): void {
    flushSync(update);
    if (!field.current?.closest('[inert]'))
      (isByKey ? field : tiles).current?.focus({ preventScroll: true });
  }

  return (
    <>
      <div className="flex min-h-0 flex-1 flex-col bg-canvas">
        <div inert={!!choosing} className="flex gap-2 px-3 pt-3 inert:invisible">
          <input
            ref={field}
            className="control"
            aria-label={t('dish')}
            placeholder={t('findDish')}
            autoComplete="off"
            enterKeyHint="done"
            maxLength={200}
            data-takes-escape={search ? true : undefined}
            value={search}
            onChange={({ target }) => {
              setCursor(null);
              set({ search: target.value });
            }}
            onKeyDown={onKeyDown}
          />
          <Button icon={Plus} onClick={openOwnDish}>
            {t('ownDish')}
          </Button>
        </div>
        <p aria-live="polite" className="sr-only">
          {current && t('enterAdds', { name: current.name })}
        </p>
        <DishTiles
          ref={tiles}
          {...{ ordering, lines, current }}
          dishes={shown}
          isSearch={!!name}
          isCovered={!!choosing}
          onPick={pick}
        />
      </div>
      {choosing && (
        <DishChooser key={choosing.id} form={form} line={choosing} onLeave={leaveDish} />
      )}
    </>
  );
}
