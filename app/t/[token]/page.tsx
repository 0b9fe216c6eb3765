import type { ReactNode } from 'react';
import { TrackingPage } from '@/components/tracking/TrackingPage';
import { Messages } from '@/components/ui/Messages';
import { requireLink } from '@/lib/server/features/access/page-guard';
import { getTracking } from '@/lib/server/features/tracking/tracking';

export default async function TrackingLinkPage({
  params,
}: PageProps<'/t/[token]'>): Promise<ReactNode> {
  const { token } = await params;
  const { scope, order } = await requireLink('order-link', token);
  return (
    <Messages only={['common', 'tracking', 'map']}>
      <TrackingPage token={token} initial={await getTracking(scope, order)} />
    </Messages>
  );
}
