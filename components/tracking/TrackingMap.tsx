import { NextIntlClientProvider, useTranslations, type Locale, type Messages } from 'next-intl';
import type { ReactNode } from 'react';
import type { Tracking } from '@/lib/api/tracking';
import type { MapMarker } from '../map/map-types';
import { MapView } from '../map/MapView';
import { riderMarker } from '../map/markers';

export type MapMessages = Pick<Messages, 'common' | 'map' | 'tracking'>;

function RiderAndDoor({ position, destination, serverTime }: Tracking): ReactNode {
  const t = useTranslations();
  const door: MapMarker[] = destination
    ? [{ id: 'door', kind: 'stop', label: t('tracking.you'), point: destination }]
    : [];
  return (
    <MapView
      className="h-72"
      label={t('map.title')}
      markers={[...riderMarker(t, t('tracking.rider'), position, Date.parse(serverTime)), ...door]}
    />
  );
}

interface Props {
  order: Tracking;
  language: Locale;
  messages: MapMessages;
}

/** The map shares its parts with the staff's screens, so it brings the translation library along. */
export function TrackingMap({ order, language, messages }: Props): ReactNode {
  return (
    <NextIntlClientProvider locale={language} messages={messages} timeZone="UTC">
      <RiderAndDoor {...order} />
    </NextIntlClientProvider>
  );
}
