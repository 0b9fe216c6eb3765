import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { RiderApp } from '@/components/rider/RiderApp';
import { Messages } from '@/components/ui/Messages';
import { OfflineCopy } from '@/components/ui/OfflineCopy';
import { countryOf } from '@/lib/domain/phone-numbers';
import { requireLink } from '@/lib/server/features/access/page-guard';
import { getRiderPage } from '@/lib/server/features/riders/rider-page';

export async function generateMetadata({ params }: PageProps<'/r/[token]'>): Promise<Metadata> {
  return {
    manifest: `/manifest.webmanifest?${new URLSearchParams({ rider: (await params).token })}`,
  };
}

export default async function RiderLinkPage({
  params,
}: PageProps<'/r/[token]'>): Promise<ReactNode> {
  const { token } = await params;
  const { scope, rider } = await requireLink('rider-link', token);
  return (
    <Messages only={['common', 'rider', 'problems']}>
      <OfflineCopy release={scope.app.release} />
      <RiderApp
        token={token}
        country={countryOf(scope.location)}
        initial={await getRiderPage(scope, rider)}
      />
    </Messages>
  );
}
