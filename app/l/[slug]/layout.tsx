import type { ReactNode } from 'react';
import { Shell } from '@/components/shell/Shell';
import { Messages } from '@/components/ui/Messages';
import { OrdersProvider } from '@/contexts/OrdersContext';
import { listLocations } from '@/lib/server/locations/list-locations';
import { toLocationDto } from '@/lib/server/locations/location-view';
import { requirePerson, requireScope } from '@/lib/server/pages/page-guard';

export default async function LocationLayout({
  params,
  children,
}: LayoutProps<'/l/[slug]'>): Promise<ReactNode> {
  const { app, location, actor } = await requireScope((await params).slug, 'work');
  const locations = await listLocations(app, await requirePerson());
  return (
    <Messages>
      <OrdersProvider
        key={location.id}
        location={toLocationDto(location)}
        role={actor.role}
        viewerId={actor.id}
      >
        <Shell viewerName={actor.name} locations={locations}>
          {children}
        </Shell>
      </OrdersProvider>
    </Messages>
  );
}
