import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import type { ImportQuery, ImportResult } from '@/lib/client/upload';
import { Button } from '../ui/Button';
import { CheckField, Field } from '../ui/Field';

interface Props {
  result: ImportResult;
  options: ImportQuery;
  choose: (choice: ImportQuery) => void;
}

function TimeOfDay({ options, choose }: Omit<Props, 'result'>): ReactNode {
  const t = useTranslations('imports');
  const [timeOfDay, setTimeOfDay] = useState(options.timeOfDay ?? '');
  return (
    <form
      className="flex flex-wrap items-end gap-2"
      onSubmit={(event) => {
        event.preventDefault();
        choose({ timeOfDay });
      }}
    >
      <Field
        type="time"
        required
        label={t('ask.timeOfDay')}
        value={timeOfDay}
        onChange={(event) => setTimeOfDay(event.target.value)}
      />
      <Button type="submit" tone="tinted">
        {t('useTime')}
      </Button>
    </form>
  );
}

/** The choices that this file raises. One that has been made stays, so that it can be changed. */
export function ImportChoices({ result, options, choose }: Props): ReactNode {
  const t = useTranslations('imports.ask');
  const isAsked = (question: ImportResult['questions'][number]): boolean =>
    result.questions.includes(question) || options[question] !== undefined;
  return (
    <>
      {isAsked('timeOfDay') && <TimeOfDay options={options} choose={choose} />}
      {isAsked('reused') && (
        <CheckField
          label={t('reused')}
          hint={t('reusedHint')}
          checked={options.reused === 'new'}
          onChange={({ target }) => choose({ reused: target.checked ? 'new' : 'problem' })}
        />
      )}
      {'past' in result && result.past > 0 && (
        <CheckField
          label={t('past', { count: result.past })}
          hint={t('pastHint')}
          checked={options.past !== 'board'}
          onChange={({ target }) => choose({ past: target.checked ? 'history' : 'board' })}
        />
      )}
    </>
  );
}
