import Link from 'next/link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { EntryPage } from '@/components/entry/EntryPage';
import { buttonClass } from '@/components/ui/Button';

export default async function NotFound(): Promise<ReactNode> {
  const t = await getTranslations('common');
  return (
    <EntryPage title={t('notFound')} lead={t('notFoundHelp')}>
      <Link href="/" prefetch={false} className={buttonClass('primary')}>
        {t('toBoard')}
      </Link>
    </EntryPage>
  );
}
