import { X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { chosenIn, withTyped, type DraftLine } from '@/lib/client/draft-lines';
import { readOptions } from '@/lib/client/typed-options';
import { extrasIn, type Choices } from '@/lib/domain/dish-choices';
import { modifierLabel } from '../order/OrderLines';
import { Field } from '../ui/Field';
import { useFormats } from '../ui/use-formats';
import { Sentence } from '../ui/UserText';
import { isPlainEnter } from './form-keys';

interface Props {
  line: DraftLine;
  dish: Choices;
  currency: string;
  onChange: (line: Partial<DraftLine>) => void;
}

/** Enter or Tab turns typed text into ticks and chips, so it is plain how it was understood. */
export function OptionsField({ line, dish, currency, onChange }: Props): ReactNode {
  const t = useTranslations();
  const formats = useFormats();
  const input = useRef<HTMLInputElement>(null);
  const [isTyping, setTyping] = useState(false);
  const { modifiers, typed } = line;
  const unclear = typed?.unclear[0];
  const problem = unclear ? t('orderForm.unclearPrice', { value: unclear }) : '';
  const isProblemShown = problem !== '' && !isTyping;
  useEffect(() => input.current?.setCustomValidity(problem), [problem]);

  function makeChips(): void {
    setTyping(false);
    onChange(withTyped(line, dish, currency));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!typed?.text.trim() || !(isPlainEnter(event) || event.key === 'Tab')) return;
    if (event.key === 'Enter') event.preventDefault();
    makeChips();
  }

  return (
    <div className="grid gap-2">
      <Field
        ref={input}
        label={t('orderForm.options')}
        placeholder={t('orderForm.optionsExample')}
        aria-invalid={isProblemShown}
        value={typed?.text ?? ''}
        onChange={({ target }) => {
          setTyping(true);
          const offered = dish.groups.flatMap(({ options }) => options);
          onChange({ typed: readOptions(target.value, currency, offered) });
        }}
        onKeyDown={onKeyDown}
        onInvalid={makeChips}
      />
      {isProblemShown && (
        <p role="alert" className="font-medium text-danger">
          <Sentence userTexts={[unclear]}>{problem}</Sentence>
        </p>
      )}
      <div className="flex flex-wrap gap-1.5 empty:hidden">
        {extrasIn(dish, chosenIn(line, currency)).map((extra, index) => (
          <button
            key={index}
            type="button"
            className="flex min-h-11 items-center gap-1.5 rounded-lg bg-lane px-3 text-left font-medium"
            aria-label={t('common.removeThing', { name: modifierLabel(t, extra) })}
            onClick={() => onChange({ modifiers: modifiers.filter((other) => other !== extra) })}
          >
            <Sentence userTexts={[extra.name]}>{modifierLabel(t, extra)}</Sentence>
            {extra.unitPrice !== 0 && (
              <span className="whitespace-nowrap text-soft">
                {formats.money(extra.unitPrice, currency)}
              </span>
            )}
            <X />
          </button>
        ))}
      </div>
    </div>
  );
}
