import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { EntryPage } from '@/components/entry/EntryPage';
import { PairForm } from '@/components/entry/PairForm';
import { Messages } from '@/components/ui/Messages';

export default async function PairPage(): Promise<ReactNode> {
  const t = await getTranslations('entry');
  return (
    <EntryPage title={t('pair')} lead={t('pairLead')}>
      <Messages only={['common', 'entry', 'problems']}>
        <PairForm />
      </Messages>
    </EntryPage>
  );
}
