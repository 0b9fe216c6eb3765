'use client';

import { createContext, use, type ReactNode } from 'react';

export interface MapSettings {
  /** Null when tiles are switched off. */
  tileUrl: string | null;
  /** Plain text, beside OpenStreetMap's credit. */
  attribution: string | null;
  hasGeocoder: boolean;
  hasRouter: boolean;
}

const MapContext = createContext<MapSettings>({
  tileUrl: null,
  attribution: null,
  hasGeocoder: false,
  hasRouter: false,
});

export function MapProvider({
  settings,
  children,
}: {
  settings: MapSettings;
  children: ReactNode;
}): ReactNode {
  return <MapContext value={settings}>{children}</MapContext>;
}

export function useMapSettings(): MapSettings {
  return use(MapContext);
}
