'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { toast, Toaster } from 'sonner';
import { buttonClass } from './Button';
import { useIsDialogOpen } from './open-dialogs';

/** For news that may come while nobody is looking. It stays until someone dismisses it. */
export function showLastingError(text: string, dismissLabel: string): void {
  toast.error(text, { duration: Infinity, action: { label: dismissLabel, onClick: () => {} } });
}

export function Toasts({ side = 'left' }: { side?: 'left' | 'right' }): ReactNode {
  const t = useTranslations('common');
  // A dialog's buttons are at its foot, so toasts go to the top, and stop short of Close.
  const isAtTop = useIsDialogOpen();
  return (
    <Toaster
      position={isAtTop ? 'top-left' : `bottom-${side}`}
      offset={isAtTop ? 2 : 16}
      mobileOffset={isAtTop ? 2 : 16}
      className={isAtTop ? '*:max-w-[calc(100vw-3.75rem)]' : undefined}
      expand
      containerAriaLabel={t('notifications')}
      toastOptions={{
        unstyled: true,
        classNames: {
          toast:
            'pointer-events-auto flex min-h-14 w-full items-center gap-2.5 rounded-xl border border-edge bg-surface py-1.5 pr-1.5 pl-4 font-sans text-sm font-medium text-ink shadow-float',
          content: 'flex-1 py-1 pr-2',
          error: '[&_[data-icon]]:text-danger',
          actionButton: buttonClass('tinted'),
        },
      }}
    />
  );
}
