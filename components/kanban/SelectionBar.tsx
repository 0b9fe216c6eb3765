import { ArrowRight, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrderCommands } from '../order/order-commands';
import { Button, IconButton } from '../ui/Button';
import { clearSelection, selectedIds, useSelection } from '../order/selection';

/** It lies below the columns, because over them it would hide the last cards' buttons. */
export function SelectionBar(): ReactNode {
  const t = useTranslations('board');
  const commands = useOrderCommands();
  const count = useSelection(({ ids }) => ids.size);
  if (count === 0) return null;

  function advance(): void {
    commands.advance(selectedIds());
    clearSelection();
  }

  return (
    <div
      data-unfinished
      className="flex shrink-0 animate-appear items-center justify-end gap-2 border-t bg-surface p-1.5 pl-4"
    >
      <p role="status" className="mr-2 font-semibold whitespace-nowrap tabular-nums">
        {t('selected', { count })}
      </p>
      <Button tone="primary" icon={ArrowRight} onClick={advance}>
        {t('advanceSelected')}
      </Button>
      <IconButton label={t('clearSelection')} icon={X} onClick={clearSelection} />
    </div>
  );
}
