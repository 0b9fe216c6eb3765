import { getLocale, getMessages } from 'next-intl/server';
import type { ReactNode } from 'react';
import { TrackingPage } from '@/components/tracking/TrackingPage';
import { api } from '@/lib/client/api';
import { requestTo, urlOf } from '@/lib/client/api-request';
import { countryOf } from '@/lib/domain/phone-numbers';
import { requireLink } from '@/lib/server/features/access/page-guard';
import { getTracking } from '@/lib/server/features/tracking/tracking';

export default async function TrackingLinkPage({
  params,
}: PageProps<'/t/[token]'>): Promise<ReactNode> {
  const { token } = await params;
  const { scope, order } = await requireLink('order-link', token);
  const { customer, common, map, tracking } = await getMessages();
  return (
    <TrackingPage
      read={requestTo(api.links.tracking, { token })}
      photoUrl={urlOf(api.proof.customerPhoto, { token })}
      initial={await getTracking(scope, order)}
      language={await getLocale()}
      country={countryOf(scope.location)}
      words={customer}
      messages={{ common, map, tracking }}
    />
  );
}
