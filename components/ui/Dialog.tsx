'use client';

import { clsx } from 'clsx';
import { X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Dialog as Radix } from 'radix-ui';
import { useRef, useState, type ReactNode } from 'react';
import { IconButton } from './Button';
import { useCountAsOpenDialog } from './open-dialogs';

interface Props {
  title: ReactNode;
  /** Beside the title. */
  badges?: ReactNode;
  isWide?: boolean;
  /** It fills the screen. */
  isFull?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/**
 * Open for as long as it is rendered. Focus starts on the element marked `data-autofocus`,
 * and Escape is left to any part marked `data-takes-escape`.
 */
export function Dialog({ title, badges, isWide, isFull, onClose, children }: Props): ReactNode {
  const t = useTranslations('common');
  const content = useRef<HTMLDivElement>(null);
  const [opener] = useState(() => globalThis.document?.activeElement);
  useCountAsOpenDialog();

  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 grid animate-appear items-end justify-items-center bg-black/50 sm:items-center sm:p-6">
          <Radix.Content
            ref={content}
            aria-describedby={undefined}
            className={clsx(
              'flex w-full min-w-0 flex-col bg-surface outline-none',
              isFull
                ? 'fixed inset-0'
                : [
                    'max-h-dvh rounded-t-2xl border shadow-float sm:max-h-[calc(100dvh-3rem)] sm:rounded-2xl',
                    isWide ? 'max-w-4xl' : 'max-w-md',
                  ],
            )}
            onOpenAutoFocus={(event) => {
              event.preventDefault();
              (
                content.current?.querySelector<HTMLElement>('[data-autofocus]') ?? content.current
              )?.focus();
            }}
            onCloseAutoFocus={(event) => {
              event.preventDefault();
              const isFocusLost = document.activeElement === document.body;
              if (isFocusLost && opener instanceof HTMLElement)
                opener.focus({ preventScroll: true });
            }}
            onEscapeKeyDown={(event) => {
              if ((event.target as Element).closest('[data-takes-escape]')) event.preventDefault();
            }}
            onInteractOutside={(event) => {
              if ((event.target as Element).closest('[data-sonner-toaster]'))
                event.preventDefault();
            }}
          >
            <div className="flex items-center gap-3 border-b py-2 pr-2 pl-5">
              <div className="flex min-w-0 flex-1 flex-wrap items-center gap-x-3 gap-y-1">
                <Radix.Title className="text-lg font-semibold tabular-nums">
                  <bdi>{title}</bdi>
                </Radix.Title>
                {badges}
              </div>
              <IconButton label={t('close')} icon={X} onClick={onClose} />
            </div>
            {children}
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}

export function DialogBody({
  className,
  children,
}: {
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div
      tabIndex={0}
      className={clsx('grid min-h-0 gap-4 overflow-y-auto p-5 -outline-offset-2', className)}
    >
      {children}
    </div>
  );
}

export function DialogFooter({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="flex flex-wrap items-center justify-end gap-2 border-t px-5 py-3">
      {children}
    </div>
  );
}
