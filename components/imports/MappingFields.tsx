import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { CODE_PAGES, type CodePage, type ColumnMapping } from '@/lib/api/imports';
import type { ImportQuery, ImportResult } from '@/lib/client/upload';
import { columnLetters } from '@/lib/domain/column-letters';
import { SelectField } from '../ui/Field';

/** The `map` option after one more choice. The column is taken from any field that it was given to before. */
export function mapWith(map: string | undefined, field: string, column: number): string {
  const others = (map?.split(',') ?? []).filter(
    (pair) => !pair.startsWith(`${field}:`) && (column < 0 || !pair.endsWith(`:${column}`)),
  );
  return [...others, `${field}:${column}`].join();
}

interface Props {
  mapping: ColumnMapping;
  result: ImportResult | null;
  options: ImportQuery;
  choose: (choice: ImportQuery) => void;
}

/** Where in the file each thing is read from. */
export function MappingFields({ mapping, result, options, choose }: Props): ReactNode {
  const t = useTranslations('imports');
  const fields = Object.entries(mapping.fields).filter(([field]) =>
    t.has(`fields.${field as 'item'}`),
  );
  const encoding = result?.encoding ?? options.encoding;
  return (
    <fieldset className="grid grid-cols-[repeat(auto-fill,minmax(9.5rem,1fr))] gap-3">
      <legend className="mb-2 font-semibold">{t('columns')}</legend>
      {mapping.isGuessed && <p className="col-span-full">{t('guessed')}</p>}
      {result && result.ignoredSheets.length > 0 && (
        <SelectField
          label={t('sheet')}
          value={result.sheet}
          onChange={(event) => choose({ sheet: event.target.value, map: undefined })}
        >
          {[result.sheet, ...result.ignoredSheets].map((sheet) => (
            <option key={sheet} value={sheet}>
              {sheet}
            </option>
          ))}
        </SelectField>
      )}
      {encoding && (
        <SelectField
          label={t('encoding')}
          value={encoding}
          onChange={(event) => choose({ encoding: event.target.value as CodePage })}
        >
          {CODE_PAGES.map((page) => (
            <option key={page} value={page}>
              {t(`encodings.${page}`)}
            </option>
          ))}
        </SelectField>
      )}
      {fields.map(([field, column]) => (
        <SelectField
          key={field}
          label={t(`fields.${field as 'item'}`)}
          value={column}
          onChange={(event) =>
            choose({ map: mapWith(options.map, field, Number(event.target.value)) })
          }
        >
          <option value={-1}>{t('noColumn')}</option>
          {mapping.headings.map((heading, index) => (
            <option key={index} value={index}>
              {heading || t('column', { letters: columnLetters(index) })}
            </option>
          ))}
        </SelectField>
      ))}
    </fieldset>
  );
}
