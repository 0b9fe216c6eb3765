import Link from 'next/link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Doorway } from '@/components/entry/Doorway';
import { buttonClass } from '@/components/ui/Button';

export default async function NotFound(): Promise<ReactNode> {
  const t = await getTranslations('common');
  return (
    <Doorway title={t('notFound')} lead={t('notFoundHelp')}>
      <Link href="/" prefetch={false} className={buttonClass('primary')}>
        {t('toBoard')}
      </Link>
    </Doorway>
  );
}
