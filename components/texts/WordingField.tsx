import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { TextPreferences } from '@/lib/api/texts';
import type { Language } from '@/lib/domain/languages';
import type { Occasion } from '@/lib/domain/texts/occasions';
import { DEFAULT_WORDINGS, faultOfWording, MAX_WORDING_LENGTH } from '@/lib/domain/texts/wording';
import { Button } from '../ui/Button';
import { CheckField, NoteField } from '../ui/Field';
import { ErrorNotice } from '../ui/Notice';
import { TextPreview } from './TextPreview';

type Choice = TextPreferences['occasions'][Occasion];

interface Props {
  occasion: Occasion;
  language: Language;
  linkOrigin: string | null;
  value: Choice;
  onChange: (value: Choice) => void;
}

export function WordingField({ value, onChange, ...example }: Props): ReactNode {
  const t = useTranslations('texts');
  const { occasion, language } = example;
  const usual = DEFAULT_WORDINGS[language][occasion];
  const wording = value.wording ?? usual;
  const fault = faultOfWording(wording);
  const name = t(`occasions.${occasion}`);
  const reword = (typed: string): void =>
    onChange({ ...value, wording: typed === usual ? null : typed });

  return (
    <div role="group" aria-label={name} className="grid gap-2 border-t pt-3">
      <div className="flex flex-wrap items-center justify-between gap-x-4">
        <CheckField
          label={name}
          hint={t(`occasionHints.${occasion}`)}
          checked={value.isOn}
          onChange={({ target }) => onChange({ ...value, isOn: target.checked })}
        />
        {value.wording !== null && (
          <Button tone="quiet" onClick={() => reword(usual)}>
            {t('reset')}
          </Button>
        )}
      </div>
      {(value.isOn || fault) && (
        <div className="grid gap-x-5 gap-y-2 lg:grid-cols-2">
          <NoteField
            label={t('wording')}
            maxLength={MAX_WORDING_LENGTH}
            aria-invalid={fault !== null}
            value={wording}
            onChange={({ target }) => reword(target.value)}
            onBlur={() => reword(wording.trim())}
          />
          {fault ? (
            <ErrorNotice>{t(`faults.${fault}`)}</ErrorNotice>
          ) : (
            <TextPreview {...example} wording={wording} />
          )}
        </div>
      )}
    </div>
  );
}
