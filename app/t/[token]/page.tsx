import type { ReactNode } from 'react';
import { TrackingPage } from '@/components/tracking/TrackingPage';
import { Messages } from '@/components/ui/Messages';
import { countryOf } from '@/lib/domain/phone-numbers';
import { requireLink } from '@/lib/server/features/access/page-guard';
import { getTracking } from '@/lib/server/features/tracking/tracking';

export default async function TrackingLinkPage({
  params,
}: PageProps<'/t/[token]'>): Promise<ReactNode> {
  const { token } = await params;
  const { scope, order } = await requireLink('order-link', token);
  return (
    <Messages only={['common', 'tracking', 'map']}>
      <TrackingPage
        token={token}
        country={countryOf(scope.location)}
        initial={await getTracking(scope, order)}
      />
    </Messages>
  );
}
