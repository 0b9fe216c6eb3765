import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { EntryPage } from '@/components/entry/EntryPage';
import { buttonClass } from '@/components/ui/Button';

const HOME = '/';

export default async function NotFound(): Promise<ReactNode> {
  const t = await getTranslations('common');
  return (
    <EntryPage title={t('notFound')} lead={t('notFoundHelp')}>
      {/* Next's Link would be added to every page's script for the sake of this one. */}
      <a href={HOME} className={buttonClass('primary')}>
        {t('toBoard')}
      </a>
    </EntryPage>
  );
}
