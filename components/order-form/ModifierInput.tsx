import { X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import {
  useEffect,
  useEffectEvent,
  useId,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { offerMeantBy, readOptions, withChips, type Options } from '@/lib/client/typed-options';
import type { Modifier } from '@/lib/domain/modifiers';
import { modifierLabel } from '../order/OrderLines';
import { Sentence } from '../ui/UserText';
import { useFormats } from '../ui/use-formats';

interface Props {
  options: Options;
  /** What the menu offers for this dish. */
  offered?: Modifier[];
  currency: string;
  /** Enter makes the chip and no more, so that another option can follow. */
  staysOnEnter?: boolean;
  onChange: (options: Options) => void;
}

/** Typed text becomes a chip on Enter or on leaving the field, so it is plain how it was understood. */
export function ModifierInput({
  options,
  offered = [],
  currency,
  staysOnEnter,
  onChange,
}: Props): ReactNode {
  const t = useTranslations();
  const formats = useFormats();
  const problemId = useId();
  const input = useRef<HTMLInputElement>(null);
  const [isTyping, setTyping] = useState(false);
  const { modifiers, typed } = options;
  const unclear = typed?.unclear[0];
  const problem = unclear ? t('orderForm.unclearPrice', { value: unclear }) : '';
  const isProblemShown = problem !== '' && !isTyping;
  useEffect(() => input.current?.setCustomValidity(problem), [problem]);

  function makeChips(): void {
    setTyping(false);
    if (typed) onChange(withChips(options));
  }

  // A new chip moves what is below it. Made on the press, it would pull a button from under the click.
  const onClickAnywhere = useEffectEvent(({ target }: MouseEvent) => {
    if (target !== input.current) makeChips();
  });
  useEffect(() => {
    if (!isTyping) return;
    const listener = (event: MouseEvent): void => onClickAnywhere(event);
    addEventListener('click', listener);
    return () => removeEventListener('click', listener);
  }, [isTyping]);

  function onKeyDown(event: KeyboardEvent): void {
    if (!typed?.text || event.nativeEvent.isComposing) return;
    if (event.key === 'Enter' || event.key === 'Tab') makeChips();
    if (event.key === 'Enter' && (staysOnEnter || unclear)) event.preventDefault();
  }

  const label = (modifier: Modifier): ReactNode => (
    <Sentence userTexts={[modifier.name]}>{modifierLabel(t, modifier)}</Sentence>
  );
  const taken = modifiers.map((modifier) => offerMeantBy(modifier, offered));

  return (
    <>
      <input
        ref={input}
        className="control"
        aria-label={t('orderForm.options')}
        aria-invalid={isProblemShown}
        aria-describedby={isProblemShown ? problemId : undefined}
        placeholder={t('orderForm.optionsExample')}
        maxLength={200}
        value={typed?.text ?? ''}
        onChange={({ target }) => {
          setTyping(true);
          onChange({ modifiers, typed: readOptions(target.value, currency, offered) });
        }}
        onKeyDown={onKeyDown}
        onBlur={({ relatedTarget }) => relatedTarget?.matches(':read-write') && makeChips()}
      />
      {isProblemShown && (
        <p id={problemId} role="alert" className="order-last col-span-full font-medium text-danger">
          <Sentence userTexts={[unclear]}>{problem}</Sentence>
        </p>
      )}
      <div className="order-last col-span-full flex flex-wrap gap-1.5 empty:hidden">
        {modifiers.map((modifier, index) => (
          <button
            key={index}
            type="button"
            className="flex min-h-11 items-center gap-1.5 rounded-lg bg-lane px-3 font-medium"
            aria-label={t('common.removeThing', { name: modifierLabel(t, modifier) })}
            onClick={() => onChange({ modifiers: modifiers.toSpliced(index, 1), typed })}
          >
            {label(modifier)}
            {modifier.unitPrice !== 0 && (
              <span className="text-soft">{formats.money(modifier.unitPrice, currency)}</span>
            )}
            <X />
          </button>
        ))}
        {offered
          .filter((offer) => !taken.includes(offer))
          .map((offer, index) => (
            <button
              key={index}
              type="button"
              className="min-h-11 rounded-lg border border-dashed border-edge px-3 text-soft"
              onClick={() => onChange({ modifiers: [...modifiers, offer], typed })}
            >
              {label(offer)}
            </button>
          ))}
      </div>
    </>
  );
}
