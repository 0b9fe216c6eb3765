import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Doorway } from '@/components/entry/Doorway';
import { PairForm } from '@/components/entry/PairForm';
import { Messages } from '@/components/ui/Messages';

export default async function PairPage(): Promise<ReactNode> {
  const t = await getTranslations('entry');
  return (
    <Doorway title={t('pair')} lead={t('pairLead')}>
      <Messages only={['common', 'entry', 'problems']}>
        <PairForm />
      </Messages>
    </Doorway>
  );
}
