import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { EntryPage } from '@/components/entry/EntryPage';
import { Button } from '@/components/ui/Button';

export default async function NotFound(): Promise<ReactNode> {
  const t = await getTranslations('common');
  return (
    <EntryPage title={t('notFound')} lead={t('notFoundHelp')}>
      {/* Next's Link would be added to every page's script for the sake of this one. */}
      <form action="/" className="grid">
        <Button type="submit" tone="primary">
          {t('toBoard')}
        </Button>
      </form>
    </EntryPage>
  );
}
