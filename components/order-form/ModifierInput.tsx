import { X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { parseModifiers, type Modifier } from '@/lib/domain/modifiers';
import { foldText } from '@/lib/domain/search';
import { modifierLabel } from '../order/OrderLines';
import { useFormats } from '../ui/use-formats';

interface Props {
  modifiers: Modifier[];
  /** What the menu offers for this dish. */
  offered?: Modifier[];
  currency: string;
  onChange: (modifiers: Modifier[]) => void;
}

/** "cheese" means the menu's "ADD cheese", with its price, but never its "NO cheese". */
function isMeant(offer: Modifier, typed: Modifier): boolean {
  return (
    foldText(offer.name) === foldText(typed.name) &&
    (offer.kind === 'REMOVE') === (typed.kind === 'REMOVE')
  );
}

/** Typed text becomes a chip on leaving the field, so it is plain how it was understood. */
export function ModifierInput({ modifiers, offered = [], currency, onChange }: Props): ReactNode {
  const t = useTranslations();
  const formats = useFormats();
  const [text, setText] = useState('');

  function commit(): void {
    const typed = parseModifiers(text, currency).map(
      (modifier) =>
        (modifier.unitPrice === 0 && offered.find((offer) => isMeant(offer, modifier))) || modifier,
    );
    if (typed.length > 0) onChange([...modifiers, ...typed]);
    setText('');
  }

  return (
    <>
      <input
        className="control"
        aria-label={t('orderForm.options')}
        placeholder={t('orderForm.optionsExample')}
        maxLength={200}
        value={text}
        onChange={(event) => setText(event.target.value)}
        onBlur={commit}
      />
      <div className="order-last col-span-full flex flex-wrap gap-1.5 empty:hidden">
        {modifiers.map((modifier, index) => (
          <button
            key={index}
            type="button"
            className="flex min-h-11 items-center gap-1.5 rounded-lg bg-lane px-3 font-medium"
            aria-label={t('common.removeThing', { name: modifierLabel(t, modifier) })}
            onClick={() => onChange(modifiers.filter((other) => other !== modifier))}
          >
            {modifierLabel(t, modifier)}
            {modifier.unitPrice !== 0 && (
              <span className="text-soft">{formats.money(modifier.unitPrice, currency)}</span>
            )}
            <X />
          </button>
        ))}
        {offered
          .filter((offer) => !modifiers.some((modifier) => isMeant(offer, modifier)))
          .map((offer, index) => (
            <button
              key={index}
              type="button"
              className="min-h-11 rounded-lg border border-dashed border-edge px-3 text-soft"
              onClick={() => onChange([...modifiers, offer])}
            >
              {modifierLabel(t, offer)}
            </button>
          ))}
      </div>
    </>
  );
}
