import { Trash2, Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { crossingEdges } from '@/lib/domain/outline';
import { Button } from '../ui/Button';
import { WarningNotice } from '../ui/Notice';
import type { Outline } from './use-outline';

/** Goes below the map, so that what it says never moves the map under a finger. */
export function OutlineTools({ outline }: { outline: Outline }): ReactNode {
  const t = useTranslations('zones');
  const { corners, held } = outline;
  return (
    <>
      <div className="flex flex-wrap items-center justify-end gap-2">
        <p role="status" className="min-w-32 flex-1 font-medium">
          {held === null
            ? t('corners', { count: corners.length })
            : t('holding', { number: held + 1 })}
        </p>
        {held !== null && (
          <Button icon={Trash2} onClick={outline.removeHeld}>
            {t('removeCorner')}
          </Button>
        )}
        <Button icon={Undo2} disabled={!outline.canUndo} onClick={outline.undo}>
          {t('undo')}
        </Button>
      </div>
      {crossingEdges(corners).length > 0 && <WarningNotice>{t('crossing')}</WarningNotice>}
    </>
  );
}
