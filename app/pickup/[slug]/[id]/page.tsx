import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { PickupScreen } from '@/components/screens/PickupScreen';
import { Messages } from '@/components/ui/Messages';
import { countryOf } from '@/lib/domain/phone-numbers';
import { requireScope } from '@/lib/server/features/access/page-guard';
import { getPickupNumbers } from '@/lib/server/features/screens/saved-screens';
import { isRefusal } from '@/lib/server/platform/refusal';

export default async function PickupPage({
  params,
}: PageProps<'/pickup/[slug]/[id]'>): Promise<ReactNode> {
  const { slug, id } = await params;
  const scope = await requireScope(slug, 'display');
  const numbers = await getPickupNumbers(scope, id);
  if (isRefusal(numbers)) notFound();
  const { name, timeZone } = scope.location;
  return (
    <Messages only={['common', 'pickup']}>
      <PickupScreen
        initial={numbers}
        restaurant={{ name, timeZone, country: countryOf(scope.location) }}
      />
    </Messages>
  );
}
