'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { toast, Toaster } from 'sonner';
import { buttonClass } from './Button';

/** For news that may come while nobody is looking. It stays until someone dismisses it. */
export function showLastingError(text: string, dismissLabel: string): void {
  toast.error(text, { duration: Infinity, action: { label: dismissLabel, onClick: () => {} } });
}

export function Toasts(): ReactNode {
  const t = useTranslations('common');
  return (
    <Toaster
      position="bottom-left"
      offset={16}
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
