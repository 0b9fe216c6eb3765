import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { ImportResult } from '@/lib/client/upload';
import { Sentence } from '../ui/UserText';
import { useFormats } from '../ui/use-formats';

const FATES = ['total', 'imported', 'duplicates', 'skipped', 'problems'] as const;

function RowProblems({ problems, problemCount }: ImportResult): ReactNode {
  const t = useTranslations('imports');
  if (problemCount === 0) return null;
  return (
    <div className="rounded-lg bg-danger-tint p-3 text-danger">
      <p className="font-semibold">{t('problems', { count: problemCount })}</p>
      <ul tabIndex={0} className="mt-1 max-h-48 overflow-y-auto">
        {problems.map(({ row, fault, column, value }, index) => (
          <li key={index}>
            {t('row', { row: String(row) })}{' '}
            <Sentence userTexts={[column, value]}>
              {t(`faults.${fault}`, { column, value })}
            </Sentence>
          </li>
        ))}
      </ul>
    </div>
  );
}

function NotRead({ skipped, ignoredColumns, ignoredSheets }: ImportResult): ReactNode {
  const t = useTranslations('imports');
  return (
    <div className="grid gap-1 text-soft">
      {skipped.length > 0 && (
        <ul
          tabIndex={0}
          aria-label={t('skipped')}
          className="flex max-h-24 flex-wrap gap-x-4 overflow-y-auto"
        >
          {skipped.map(({ row, lastRow, reason, cell = '' }) => (
            <li key={row}>
              {t(row === lastRow ? 'row' : 'rowRange', {
                row: String(row),
                lastRow: String(lastRow),
              })}{' '}
              {t(`reasons.${reason}`, { cell })}
            </li>
          ))}
        </ul>
      )}
      {ignoredColumns.length > 0 && (
        <Sentence userTexts={ignoredColumns}>
          {t('unused', { columns: ignoredColumns.join(', ') })}
        </Sentence>
      )}
      {ignoredSheets.length > 0 && (
        <Sentence userTexts={ignoredSheets}>
          {t('ignoredSheets', { sheets: ignoredSheets.join(', ') })}
        </Sentence>
      )}
    </div>
  );
}

/** What became of every row and column of the file, or what would. */
export function RowAccount({
  result,
  isPreview,
}: {
  result: ImportResult;
  isPreview: boolean;
}): ReactNode {
  const t = useTranslations('imports.rows');
  const { locale } = useFormats();
  return (
    <>
      <dl className="grid grid-cols-[repeat(auto-fit,minmax(8rem,1fr))] gap-2">
        {FATES.map((fate) => (
          <div key={fate} className="grid content-between rounded-lg bg-lane px-3 py-2">
            <dt className="text-xs text-soft">
              {t(fate === 'imported' && isPreview ? 'new' : fate)}
            </dt>
            <dd className="text-lg font-semibold tabular-nums">
              {result.rows[fate].toLocaleString(locale)}
            </dd>
          </div>
        ))}
      </dl>
      <NotRead {...result} />
      <RowProblems {...result} />
    </>
  );
}
