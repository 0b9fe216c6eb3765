import { X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ClipboardEvent, ReactNode } from 'react';
import { MAX_ZONE_POSTCODES } from '@/lib/api/limits';
import { addPostcodes, LIST_SEPARATOR } from '@/lib/domain/postcode-list';
import { Button } from '../ui/Button';
import { Field } from '../ui/Field';
import { ErrorNotice } from '../ui/Notice';

export interface TypedPostcodes {
  postcodes: string[];
  /** What is in the field, and not yet a chip. */
  text: string;
  /** The text was tried, and could not become chips. */
  isRefused?: boolean;
}

export function withChipsMade({ postcodes: known, text }: TypedPostcodes): TypedPostcodes {
  const { postcodes, rest } = addPostcodes(known, text, MAX_ZONE_POSTCODES);
  return { postcodes, text: rest, isRefused: rest !== '' };
}

interface Props {
  value: TypedPostcodes;
  onChange: (value: TypedPostcodes) => void;
}

export function PostcodeChips({ value, onChange }: Props): ReactNode {
  const t = useTranslations();
  const { postcodes, text, isRefused } = value;
  const makeChips = (typed: string): void => onChange(withChipsMade({ postcodes, text: typed }));

  // A field of one line would run a spreadsheet's column together.
  function paste(event: ClipboardEvent<HTMLInputElement>): void {
    event.preventDefault();
    const { selectionStart, selectionEnd } = event.currentTarget;
    const pasted = event.clipboardData.getData('text');
    makeChips(text.slice(0, selectionStart ?? 0) + pasted + text.slice(selectionEnd ?? 0));
  }

  return (
    <div className="grid gap-2">
      <div className="flex items-end gap-2">
        <Field
          label={t('zones.postcode')}
          className="flex-1"
          autoCapitalize="characters"
          spellCheck={false}
          maxLength={undefined}
          aria-invalid={isRefused}
          value={text}
          onPaste={paste}
          onChange={({ target }) =>
            target.value.length > text.length && LIST_SEPARATOR.test(target.value.slice(-1))
              ? makeChips(target.value)
              : onChange({ postcodes, text: target.value })
          }
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
            event.preventDefault();
            makeChips(text);
          }}
        />
        <Button onClick={() => makeChips(text)}>{t('common.add')}</Button>
      </div>
      <p className="text-xs text-soft">{t('zones.postcodeHint')}</p>
      <ErrorNotice>
        {isRefused &&
          (postcodes.length < MAX_ZONE_POSTCODES
            ? t('zones.notAPostcode')
            : t('zones.tooManyPostcodes', { max: MAX_ZONE_POSTCODES }))}
      </ErrorNotice>
      <ul className="flex max-h-52 flex-wrap gap-1.5 overflow-y-auto empty:hidden">
        {postcodes.map((code, index) => (
          <li key={index}>
            <Button
              tone="tinted"
              className="-outline-offset-2"
              aria-label={t('common.removeThing', { name: code })}
              onClick={() => onChange({ postcodes: postcodes.toSpliced(index, 1), text })}
            >
              {code}
              <X />
            </Button>
          </li>
        ))}
      </ul>
    </div>
  );
}
