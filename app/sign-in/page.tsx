import { redirect } from 'next/navigation';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { EntryPage } from '@/components/entry/EntryPage';
import { SignInForm } from '@/components/entry/SignInForm';
import { Messages } from '@/components/ui/Messages';
import { isSetUp } from '@/lib/server/features/installation/set-up';
import { currentApp } from '@/lib/server/platform/current-app';

export default async function SignInPage({
  searchParams,
}: PageProps<'/sign-in'>): Promise<ReactNode> {
  const { next } = await searchParams;
  if (!(await isSetUp(currentApp()))) redirect('/setup');
  const t = await getTranslations('entry');
  // Anything but one of our own screens could be a link to someone else's site.
  const destination = typeof next === 'string' && next.startsWith('/l/') ? next : '/';
  return (
    <EntryPage title={t('signIn')}>
      <Messages only={['common', 'entry', 'problems']}>
        <SignInForm destination={destination} />
      </Messages>
    </EntryPage>
  );
}
