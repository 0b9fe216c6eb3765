import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Dialog, DialogBody } from '../ui/Dialog';
import { CheckField } from '../ui/Field';
import { setLetterKeys, useLetterKeys } from '../ui/use-shortcuts';
import { closeShellDialog } from './shell-dialog';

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

export function ShortcutSheet(): ReactNode {
  const t = useTranslations('shortcuts');
  const { areOn } = useLetterKeys();
  return (
    <Dialog title={t('title')} onClose={closeShellDialog}>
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
