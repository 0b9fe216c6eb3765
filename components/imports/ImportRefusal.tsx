import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { CODE_PAGES, type ImportLimit } from '@/lib/api/imports';
import { MAX_IMPORT_DISHES, MAX_IMPORT_ROWS, MAX_XLSX_BYTES } from '@/lib/api/limits';
import type { Problem } from '@/lib/api/problem';
import type { ImportQuery } from '@/lib/client/upload';
import { Button } from '../ui/Button';
import { ErrorNotice } from '../ui/Notice';
import { ProblemNotice } from '../ui/ProblemNotice';
import { Sentence } from '../ui/UserText';
import { mapWith } from './MappingFields';

type Question = 'dateOrder' | 'decimal' | 'encoding' | 'map';

interface Answer {
  label: ReactNode;
  choice: ImportQuery;
}

const LIMITS = {
  xlsxMb: MAX_XLSX_BYTES / 1024 ** 2,
  rows: MAX_IMPORT_ROWS,
  dishes: MAX_IMPORT_DISHES,
};

interface Props {
  problem: Problem;
  options: ImportQuery;
  choose: (choice: ImportQuery) => void;
}

/** Why a file was not read or, if an answer would settle it, the question. */
export function ImportRefusal({ problem, options, choose }: Props): ReactNode {
  const t = useTranslations('imports');
  const { code, errors, mapping } = problem;
  const path = errors?.[0]?.path;
  if (code === 'too_large' && path)
    return <ErrorNotice>{t(`limits.${path as ImportLimit}`, LIMITS)}</ErrorNotice>;
  if (code !== 'ambiguous_file') return <ProblemNotice problem={problem} />;

  const answers: Record<Question, Answer[]> = {
    dateOrder: (['dmy', 'mdy'] as const).map((dateOrder) => ({
      label: t(`readings.${dateOrder}`),
      choice: { dateOrder },
    })),
    decimal: (['comma', 'dot'] as const).map((decimal) => ({
      label: t(`readings.${decimal}`),
      choice: { decimal },
    })),
    encoding: CODE_PAGES.map((encoding) => ({
      label: t(`encodings.${encoding}`),
      choice: { encoding },
    })),
    map: (mapping?.alternatives ?? []).map(({ field, column }) => {
      const heading = mapping?.headings[column] ?? '';
      const key = `fields.${field as 'item'}` as const;
      return {
        label: (
          <Sentence userTexts={[heading]}>
            {t('alternative', { heading, field: t.has(key) ? t(key) : field })}
          </Sentence>
        ),
        choice: { map: mapWith(options.map, field, column) },
      };
    }),
  };
  return (
    <div className="flex flex-wrap gap-2">
      <p className="w-full">{t(`ask.${path as Question}`)}</p>
      {answers[path as Question].map(({ label, choice }, index) => (
        <Button key={index} tone="tinted" onClick={() => choose(choice)}>
          {label}
        </Button>
      ))}
    </div>
  );
}
