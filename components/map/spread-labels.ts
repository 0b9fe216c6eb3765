import L from 'leaflet';
import { placeLabels, type Box } from './place-labels';

/** Who chooses first. Riders come late, so that their moving does not shuffle the stops. */
const KINDS = ['restaurant', 'stop', 'area', 'rider', 'ring'];
/** A rider's label stands above the rider, on a pointer this tall. */
const POINTER_PX = 8;

interface Shown {
  element: HTMLElement;
  kind: string;
  anchor: L.Point;
}

function labelsOn(map: L.Map): Shown[] {
  const labels: Shown[] = [];
  map.eachLayer((layer) => {
    if (!(layer instanceof L.Marker)) return;
    const element = layer.getElement()?.querySelector<HTMLElement>('.map-label');
    const anchor = map.latLngToContainerPoint(layer.getLatLng());
    if (element) labels.push({ element, anchor, kind: element.dataset.kind ?? 'area' });
  });
  return labels.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
}

function homeOf({ element, kind, anchor }: Shown): Box {
  const { offsetWidth: width, offsetHeight: height } = element;
  const lift = kind === 'rider' ? height / 2 + POINTER_PX : 0;
  return { x: anchor.x, y: anchor.y - lift, width, height };
}

/** The buttons and credits that lie over the map. */
function coveredOn(map: L.Map): Box[] {
  const container = map.getContainer();
  const origin = container.getBoundingClientRect();
  const covers = container.parentElement?.querySelectorAll('[data-map-buttons], .leaflet-control');
  return [...(covers ?? [])].map((cover) => {
    const { x, y, width, height } = cover.getBoundingClientRect();
    return { x: x - origin.x + width / 2, y: y - origin.y + height / 2, width, height };
  });
}

function leader(map: L.Map, anchor: L.Point, { x, y }: Box): L.Layer[] {
  const point = map.containerPointToLatLng(anchor);
  const ends = [point, map.containerPointToLatLng([x, y])];
  return [
    L.polyline(ends, { className: 'map-leader', interactive: false }),
    L.circleMarker(point, { className: 'map-dot', radius: 3, interactive: false }),
  ];
}

/** Moves the map's labels off each other. Gives the lines that tie the moved ones to their points. */
export function spreadLabels(map: L.Map): L.LayerGroup {
  const shown = labelsOn(map);
  for (const { element } of shown) element.hidden = false;
  const centre = shown.find(({ kind }) => kind === 'restaurant')?.anchor;
  const labels = shown.map((label) => ({
    ...label,
    home: homeOf(label),
    ringCentre: label.kind === 'ring' ? centre : undefined,
  }));
  const { x: width, y: height } = map.getSize();
  const boxes = placeLabels(labels, { x: width / 2, y: height / 2, width, height }, coveredOn(map));

  const leaders = labels.flatMap(({ element, anchor, home, ringCentre }, index) => {
    const box = boxes[index];
    element.hidden = !box;
    if (!box) return [];
    const isMoved = box.x !== home.x || box.y !== home.y;
    element.style.left = `${box.x - anchor.x}px`;
    element.style.top = `${box.y - anchor.y}px`;
    element.toggleAttribute('data-moved', isMoved);
    return isMoved && !ringCentre ? leader(map, anchor, box) : [];
  });
  return L.layerGroup(leaders);
}
