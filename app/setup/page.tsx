import { redirect } from 'next/navigation';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { EntryPage } from '@/components/entry/EntryPage';
import { SetupForm } from '@/components/entry/SetupForm';
import { Messages } from '@/components/ui/Messages';
import { isSetUp } from '@/lib/server/features/installation/set-up';
import { currentApp } from '@/lib/server/platform/current-app';

export default async function SetupPage({ searchParams }: PageProps<'/setup'>): Promise<ReactNode> {
  const { token } = await searchParams;
  if (await isSetUp(currentApp())) redirect('/');
  const t = await getTranslations('entry');
  return (
    <EntryPage title={t('setUpTitle')} lead={t('setUpLead')}>
      <Messages only={['common', 'entry', 'problems']}>
        <SetupForm token={typeof token === 'string' ? token : undefined} />
      </Messages>
    </EntryPage>
  );
}
