import { useTranslations } from 'next-intl';
import { useEffect, useState, type ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { ImportProgress } from '@/lib/api/imports';
import type { Reply } from '@/lib/client/request';
import { upload, type ImportQuery, type ImportResult, type ImportRoute } from '@/lib/client/upload';
import { Button } from '../ui/Button';
import { CheckField } from '../ui/Field';
import { Sentence } from '../ui/UserText';
import { ImportChoices } from './ImportChoices';
import { ImportRefusal } from './ImportRefusal';
import { MappingFields } from './MappingFields';
import { ReadRows } from './ReadRows';
import { RowAccount } from './RowAccount';

/** Reading the bytes takes the first part of the bar, and going through the rows the rest. */
function shareDone({ stage, done, total }: ImportProgress, isPreview: boolean): number {
  const readingShare = isPreview ? 0.3 : 0.05;
  const share = done / total;
  return stage === 'reading' ? share * readingShare : readingShare + share * (1 - readingShare);
}

interface Props {
  route: ImportRoute;
  file: File;
}

/** One file, from its preview to its result. Every choice is an option in the query. */
export function FileImport({ route, file }: Props): ReactNode {
  const t = useTranslations('imports');
  const { slug } = useOrderStore();
  const [options, setOptions] = useState<ImportQuery>({ dryRun: true });
  const [isConfirmed, setConfirmed] = useState(true);
  const [answer, setAnswer] = useState<{ options: ImportQuery; reply: Reply<ImportResult> }>();
  const [progress, setProgress] = useState<ImportProgress>();
  const choose = (choice: ImportQuery): void => setOptions({ ...options, dryRun: true, ...choice });

  useEffect(() => {
    const sending = new AbortController();
    void upload(route, { slug, query: options, file }, setProgress, sending.signal).then(
      (reply) => {
        if (sending.signal.aborted) return;
        setProgress(undefined);
        setAnswer({ options, reply });
      },
    );
    return () => sending.abort();
  }, [route, slug, file, options]);

  if (!answer || answer.options !== options) {
    return (
      <label className="grid gap-2 panel p-5 font-medium">
        <Sentence userTexts={[file.name]}>
          {t(options.dryRun ? 'reading' : 'importing', { name: file.name })}
        </Sentence>
        <progress
          className="w-full accent-accent"
          value={progress && shareDone(progress, !!options.dryRun)}
        />
      </label>
    );
  }

  const { reply } = answer;
  const [result, problem] = reply.ok ? [reply.data, null] : [null, reply.problem];
  const mapping = options.dryRun && (result ?? problem)?.mapping;
  const choosing = { options, choose };

  return (
    <div data-unfinished className="grid grid-cols-1 gap-4 panel p-5">
      <p role="status" className="text-base font-semibold">
        <bdi>{file.name}</bdi>
        {result &&
          `: ${t(options.dryRun ? 'summary' : 'done', { created: result.created, duplicates: result.duplicates })}`}
      </p>
      {problem && <ImportRefusal problem={problem} {...choosing} />}
      {problem && options.sheet && (
        <Button
          className="justify-self-start"
          onClick={() => choose({ sheet: undefined, map: undefined })}
        >
          {t('otherSheet')}
        </Button>
      )}
      {result && <RowAccount result={result} isPreview={!!options.dryRun} />}
      {result && options.dryRun && <ImportChoices result={result} {...choosing} />}
      {mapping && !mapping.alternatives && (
        <MappingFields mapping={mapping} result={result} {...choosing} />
      )}
      {result && options.dryRun && result.created > 0 && (
        <>
          <ReadRows result={result} />
          <div className="flex flex-wrap items-center justify-end gap-4">
            {'orders' in result && (
              <CheckField
                className="mr-auto"
                label={t('confirm')}
                hint={t('confirmHint')}
                checked={isConfirmed}
                onChange={(event) => setConfirmed(event.target.checked)}
              />
            )}
            <Button tone="primary" onClick={() => choose({ dryRun: false, confirm: isConfirmed })}>
              {t('import', { count: result.created })}
            </Button>
          </div>
        </>
      )}
    </div>
  );
}
