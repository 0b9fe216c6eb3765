import type { Metadata } from 'next';
import { cookies } from 'next/headers';
import { getLocale, getMessages } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ReleaseWatcher } from '@/components/ui/ReleaseWatcher';
import { AfterPolyfills } from '@/components/unsupported/Starting';
import { Unsupported } from '@/components/unsupported/Unsupported';
import { MapProvider } from '@/contexts/MapContext';
import { RecoveryProvider } from '@/contexts/RecoveryContext';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { PREFERENCE_COOKIES, themeFrom } from '@/lib/client/preferences';
import { currentApp } from '@/lib/server/platform/current-app';
import './globals.css';

export const metadata: Metadata = { manifest: '/manifest.webmanifest', robots: { index: false } };

export default async function RootLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const theme = themeFrom((await cookies()).get(PREFERENCE_COOKIES.theme)?.value);
  const { settings, release } = currentApp();
  const { MAP_TILE_URL, MAP_ATTRIBUTION = null, GEOCODER_URL, ROUTING_URL } = settings;
  const map = {
    tileUrl: MAP_TILE_URL === 'off' ? null : MAP_TILE_URL,
    attribution: MAP_ATTRIBUTION,
    hasGeocoder: GEOCODER_URL !== undefined,
    hasRouter: ROUTING_URL !== undefined,
  };
  const { broken, brokenHelp, tryAgain } = (await getMessages()).common;
  const health = requestTo(api.installation.health);
  return (
    <html lang={await getLocale()} data-theme={theme} data-release={release}>
      <body>
        <Unsupported release={release} />
        <ReleaseWatcher release={release} health={health} />
        <MapProvider settings={map}>
          <RecoveryProvider value={{ words: { broken, brokenHelp, tryAgain }, health }}>
            <AfterPolyfills release={release}>{children}</AfterPolyfills>
          </RecoveryProvider>
        </MapProvider>
      </body>
    </html>
  );
}
