import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { useMay } from '@/contexts/OrdersContext';
import { useOrderCommands } from '../order/order-commands';
import { showPrompt } from '../order/prompts';
import { Dialog, DialogBody } from '../ui/Dialog';
import { CheckField } from '../ui/Field';
import { setLetterKeys, useLetterKeys, useShortcuts } from '../ui/use-shortcuts';

const SHEET = [
  ['focus', ['←', '↑', '↓', '→']],
  ['advance', ['A']],
  ['undo', ['U']],
  ['open', ['Enter', 'O']],
  ['lift', ['Space']],
  ['select', ['X']],
  ['bump', ['1', '…', '0']],
  ['recall', ['R']],
  ['search', ['/']],
  ['new', ['N']],
  ['escape', ['Esc']],
  ['sheet', ['?']],
] as const;

const useSheet = create(() => ({ isOpen: false }));

export function showShortcuts(): void {
  useSheet.setState({ isOpen: true });
}

/** The keys that work on every screen, and the sheet that lists all keys. */
export function GlobalShortcuts(): ReactNode {
  const t = useTranslations('shortcuts');
  const commands = useOrderCommands();
  const { isOpen } = useSheet();
  const { areOn } = useLetterKeys();
  useShortcuts({
    '?': showShortcuts,
    u: () => commands.undoLast(),
    n: useMay('create') ? () => showPrompt({ kind: 'new' }) : undefined,
  });
  if (!isOpen) return null;

  return (
    <Dialog title={t('title')} onClose={() => useSheet.setState({ isOpen: false })}>
      <DialogBody>
        <dl className="grid gap-2.5">
          {SHEET.map(([action, keys]) => (
            <div key={action} className="flex items-center justify-between gap-4">
              <dt>{t(action)}</dt>
              <dd className="flex gap-1">
                {keys.map((key) => (
                  <kbd key={key} className="chip min-w-7 justify-center border bg-lane font-sans">
                    {key === 'Space' ? t('space') : key}
                  </kbd>
                ))}
              </dd>
            </div>
          ))}
        </dl>
        <p className="text-soft">{t('mouse')}</p>
        <CheckField
          label={t('letterKeys')}
          checked={areOn}
          onChange={(event) => setLetterKeys(event.target.checked)}
        />
      </DialogBody>
    </Dialog>
  );
}
