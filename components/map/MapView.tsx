'use client';

import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import type { ReactNode } from 'react';
import type { MapProps } from './map-types';

function Unavailable(): ReactNode {
  return <p className="p-4 text-soft">{useTranslations('map')('unavailable')}</p>;
}

// Leaflet comes only to screens that show a map. If it cannot be fetched, the rest must still work.
const LeafletMap = dynamic<MapProps>(
  () =>
    import('./LeafletMap').then(
      ({ LeafletMap }) => LeafletMap,
      () => Unavailable,
    ),
  { ssr: false },
);

export function MapView({ className, ...props }: MapProps & { className: string }): ReactNode {
  return (
    <div className={clsx('relative isolate overflow-hidden rounded-xl border bg-lane', className)}>
      <LeafletMap {...props} />
    </div>
  );
}
