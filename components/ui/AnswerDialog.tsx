'use client';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { Button, type Tone } from './Button';
import { Dialog, DialogBody, DialogFooter } from './Dialog';
import { Field } from './Field';
import { withValues } from './form-values';

interface Props {
  title: string;
  label: string;
  /** Likely answers, which a tap fills in. */
  suggestions: readonly string[];
  action: string;
  tone?: Tone;
  isOptional?: boolean;
  onAnswer: (text: string) => void;
  onClose: () => void;
  /** Above the field. */
  children?: ReactNode;
}

/** Asks for one short text before an action goes ahead. */
export function AnswerDialog({
  title,
  label,
  suggestions,
  action,
  tone = 'primary',
  isOptional,
  onAnswer,
  onClose,
  children,
}: Props): ReactNode {
  const t = useTranslations('common');
  const [text, setText] = useState('');
  const submit = withValues(() => {
    onClose();
    onAnswer(text.trim());
  });

  return (
    <Dialog title={title} onClose={onClose}>
      <form className="contents" onSubmit={submit}>
        <DialogBody>
          {children}
          <Field
            label={label}
            data-autofocus
            required={!isOptional}
            pattern=".*\S.*"
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
          <div className="flex flex-wrap gap-2 empty:hidden">
            {suggestions.map((suggestion) => (
              <Button
                key={suggestion}
                className="max-w-full"
                tone={suggestion === text ? 'tinted' : 'plain'}
                onClick={() => setText(suggestion)}
              >
                <span className="truncate">{suggestion}</span>
              </Button>
            ))}
          </div>
        </DialogBody>
        <DialogFooter>
          <Button onClick={onClose}>{t('back')}</Button>
          <Button type="submit" tone={tone}>
            {action}
          </Button>
        </DialogFooter>
      </form>
    </Dialog>
  );
}
