import { cookies } from 'next/headers';
import type { ReactNode } from 'react';
import { Shell } from '@/components/shell/Shell';
import { Messages } from '@/components/ui/Messages';
import { OfflineCopy } from '@/components/ui/OfflineCopy';
import { OrdersProvider } from '@/contexts/OrdersContext';
import { ThemeProvider } from '@/contexts/ThemeContext';
import { PREFERENCE_COOKIES, themeFrom } from '@/lib/client/preferences';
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
  const theme = themeFrom((await cookies()).get(PREFERENCE_COOKIES.theme)?.value);
  return (
    <Messages>
      <OfflineCopy release={app.release} />
      <ThemeProvider initial={theme}>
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
      </ThemeProvider>
    </Messages>
  );
}
