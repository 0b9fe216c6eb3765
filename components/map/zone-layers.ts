import L from 'leaflet';
import type { Point } from '@/lib/domain/geo';
import { crossingEdges } from '@/lib/domain/outline';
import type { MapArea, MapOutline } from './map-types';
import './zones.css';

const HANDLE_PX = 44;

export function boundsAround(centre: Point, radiusKm: number): L.LatLngBounds {
  return L.latLng(centre).toBounds(2000 * radiusKm);
}

export function boundsOf(area: MapArea): L.LatLngBounds {
  return 'corners' in area
    ? L.latLngBounds(area.corners)
    : boundsAround(area.centre, area.radiusKm);
}

/** Leaflet takes strings as HTML, so a zone's name reaches it only inside an element. */
function element(className: string, textContent: string): HTMLElement {
  return Object.assign(document.createElement('span'), { className, textContent, dir: 'auto' });
}

/** The name goes at the southern edge, since zones often share their middle. */
export function areaLayer(area: MapArea): L.LayerGroup {
  const options = {
    className: area.isFaint ? 'map-area map-area-faint' : 'map-area',
    interactive: false,
  };
  const [shape, foot] =
    'corners' in area
      ? [L.polygon(area.corners, options), area.corners.reduce((a, b) => (b.lat < a.lat ? b : a))]
      : [
          L.circle(area.centre, { ...options, radius: area.radiusKm * 1000 }),
          { lat: boundsOf(area).getSouth(), lng: area.centre.lng },
        ];
  if (!area.label) return L.layerGroup([shape]);
  const icon = L.divIcon({
    html: element('map-label map-area-name', area.label),
    className: '',
    iconSize: [0, 0],
  });
  return L.layerGroup([shape, L.marker(foot, { icon, interactive: false, keyboard: false })]);
}

/** A corner is dragged, or is held by a tap or Enter and then put down like a new one. */
export function outlineLayer(
  map: L.Map,
  { corners, held, onHold, onMove }: MapOutline,
  nameOf: (index: number) => string,
): L.LayerGroup {
  const shape = L.polygon(corners, { className: 'map-area', interactive: false });
  const crossings = L.polyline(crossingEdges(corners), {
    className: 'map-crossing',
    interactive: false,
  });
  const handles = corners.map((corner, index) => {
    const icon = L.divIcon({
      html: element('', String(index + 1)),
      className: index === held ? 'map-corner map-corner-held' : 'map-corner',
      iconSize: [HANDLE_PX, HANDLE_PX],
    });
    const handle = L.marker(corner, { icon, draggable: true, zIndexOffset: 2000 });
    function hold(): void {
      // The handles are about to be drawn afresh, and the arrow keys belong to the map.
      map.getContainer().focus({ preventScroll: true });
      onHold(index);
    }
    return handle
      .on('add', () => handle.getElement()?.setAttribute('aria-label', nameOf(index)))
      .on('click', hold)
      .on('keypress', ({ originalEvent }) => {
        if (originalEvent.key !== 'Enter' && originalEvent.key !== ' ') return;
        originalEvent.preventDefault();
        map.panTo(corner, { animate: false });
        hold();
      })
      .on('drag', () => shape.setLatLngs(corners.with(index, handle.getLatLng())))
      .on('dragend', () => {
        const { lat, lng } = handle.getLatLng().wrap();
        onMove(index, { lat, lng });
      });
  });
  return L.layerGroup([shape, crossings, ...handles]);
}
