import type { ReactNode } from 'react';
import { Shell } from '@/components/shell/Shell';
import { Messages } from '@/components/ui/Messages';
import { OrdersProvider } from '@/contexts/OrdersContext';
import { requireScope, requireViewer } from '@/lib/server/features/access/page-guard';
import { listLocations } from '@/lib/server/features/locations/list-locations';
import { toLocationDto } from '@/lib/server/features/locations/location-view';

export default async function LocationLayout({
  params,
  children,
}: LayoutProps<'/l/[slug]'>): Promise<ReactNode> {
  const { app, location, actor } = await requireScope((await params).slug, 'work');
  const viewer = await requireViewer();
  const locations = await listLocations(app, viewer);
  return (
    <Messages>
      <OrdersProvider
        key={location.id}
        location={toLocationDto(location)}
        role={actor.role}
        viewerId={actor.id}
      >
        <Shell
          viewer={{ name: actor.name, isDevice: viewer.kind === 'device' }}
          locations={locations}
        >
          {children}
        </Shell>
      </OrdersProvider>
    </Messages>
  );
}
