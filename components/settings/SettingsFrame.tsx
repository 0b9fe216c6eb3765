'use client';

import Link from 'next/link';
import { usePathname } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useMay } from '@/contexts/OrdersContext';
import { usePagePath } from '../shell/screens';
import { buttonClass } from '../ui/Button';

const PAGES = [
  'general',
  'menu',
  'zones',
  'hours',
  'tax',
  'dispatch',
  'screens',
  'printers',
  'channels',
  'texts',
  'import',
  'people',
  'keys',
  'webhooks',
  'locations',
  'backups',
] as const;

const OWNER_PAGES: readonly string[] = ['locations', 'backups'];

export function SettingsFrame({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations();
  const path = usePathname();
  const root = usePagePath('settings');
  const isOwner = useMay('own');
  return (
    <div className="relative overflow-y-auto">
      <div className="mx-auto grid max-w-5xl grid-cols-1 items-start gap-x-8 gap-y-4 p-4 md:grid-cols-[12rem_minmax(0,1fr)] md:py-8">
        <nav
          aria-label={t('shell.screens.settings')}
          className="flex flex-wrap md:sticky md:top-8 md:flex-col"
        >
          {PAGES.filter((page) => isOwner || !OWNER_PAGES.includes(page)).map((page) => {
            const href = page === 'general' ? root : `${root}/${page}`;
            return (
              <Link
                key={page}
                href={href}
                prefetch={false}
                aria-current={href === path ? 'page' : undefined}
                className={`${buttonClass('quiet', 'px-2.5 md:px-3.5')} justify-start! -outline-offset-2 aria-[current]:bg-lane aria-[current]:text-ink`}
              >
                {t(`settings.${page}.title`)}
              </Link>
            );
          })}
        </nav>
        <div className="grid grid-cols-1 gap-5">{children}</div>
      </div>
    </div>
  );
}
