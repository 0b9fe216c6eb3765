import type { OrderListDto } from '@/lib/api/order';

export function telephoneUrl(phone: string): string {
  return `tel:${phone.replace(/[^\d+]/g, '')}`;
}

/** Opens the phone's map app where there is one, and a web map otherwise. */
export function navigationUrl(
  { text, lat, lng }: OrderListDto['address'],
  userAgent: string,
): string | null {
  const place = lat === null ? text : `${lat},${lng}`;
  if (!place) return null;
  const query = encodeURIComponent(place);
  if (/Android/.test(userAgent)) return `geo:0,0?q=${query}`;
  return /iPhone|iPad/.test(userAgent)
    ? `https://maps.apple.com/?daddr=${query}`
    : `https://www.google.com/maps/dir/?api=1&destination=${query}`;
}

const REPORT_SECONDS = 15;

export function ownTracksUrl(trackerUrl: string): string {
  const configuration = {
    _type: 'configuration',
    mode: 3,
    url: trackerUrl,
    monitoring: 2,
    locatorInterval: REPORT_SECONDS,
  };
  return `owntracks:///config?inline=${encodeURIComponent(btoa(JSON.stringify(configuration)))}`;
}

export function traccarUrl(trackerUrl: string, riderId: string): string {
  const settings = {
    url: trackerUrl,
    id: riderId,
    accuracy: 'high',
    interval: String(REPORT_SECONDS),
  };
  return `org.traccar.client://config?${new URLSearchParams(settings)}`;
}
