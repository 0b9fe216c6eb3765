import L from 'leaflet';
import type { MapSettings } from '@/contexts/MapContext';
import { openOrder } from '@/lib/client/url-state';
import type { Point } from '@/lib/domain/geo';
import { roadUnitIn } from '@/lib/domain/regions';
import type { MapMarker } from './map-types';

const RINGS = { km: [1, 2, 3, 5], mi: [1, 2, 3] };
const KM_PER_DEGREE = 111.2;
const OSM_CREDIT =
  '© <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noopener">OpenStreetMap</a> contributors';

/** Leaflet takes strings as HTML, so names reach it only inside an element. */
function textElement(text: string, data: Record<string, string | undefined> = {}): HTMLElement {
  const element = Object.assign(document.createElement('span'), { textContent: text });
  for (const [name, value] of Object.entries(data)) if (value) element.dataset[name] = value;
  return element;
}

function labelIcon(
  text: string,
  data: Record<string, string | undefined>,
  detail?: string,
): L.DivIcon {
  const html = Object.assign(textElement('', data), { className: 'map-label' });
  html.append(Object.assign(document.createElement('bdi'), { textContent: text }));
  if (detail) html.append(` · ${detail}`);
  return L.divIcon({ html, className: '', iconSize: [0, 0] });
}

export function addTiles(
  map: L.Map,
  { tileUrl, attribution }: Pick<MapSettings, 'tileUrl' | 'attribution'>,
): void {
  if (!tileUrl) return;
  const credits = [attribution && textElement(attribution).innerHTML, OSM_CREDIT];
  // OpenStreetMap's policy asks for a Referer. The origin alone keeps link tokens out of it.
  L.tileLayer(tileUrl, {
    maxZoom: 19,
    referrerPolicy: 'origin',
    attribution: credits.filter(Boolean).join(', '),
  }).addTo(map);
  map.attributionControl.setPrefix(false);
}

/** These give a sense of distance even when there are no tiles, in the unit of the centre's country. */
export function ringsAround(centre: Point & { country?: string | null }): L.LayerGroup {
  const { symbol, km } = roadUnitIn(centre.country ?? null);
  return L.layerGroup(
    RINGS[symbol].flatMap((count) => [
      L.circle(centre, { radius: count * km * 1000, className: 'map-ring', interactive: false }),
      L.marker([centre.lat + (count * km) / KM_PER_DEGREE, centre.lng], {
        icon: labelIcon(`${count} ${symbol}`, { kind: 'ring' }),
        interactive: false,
        keyboard: false,
        zIndexOffset: -1000,
      }),
    ]),
  );
}

/** Every marker is also in a list beside the map, so none needs to be a tab stop. */
export function markerLayer({ point, kind, label, detail, state, orderId }: MapMarker): L.Marker {
  const marker = L.marker(point, {
    icon: labelIcon(label, { kind, state }, detail),
    keyboard: false,
    interactive: orderId !== undefined,
    zIndexOffset: kind === 'rider' ? 1000 : 0,
  });
  return orderId ? marker.on('click', () => openOrder(orderId)) : marker;
}
