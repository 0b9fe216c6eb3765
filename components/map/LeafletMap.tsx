import L from 'leaflet';
import 'leaflet/dist/leaflet.css';
import { Maximize, Minus, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import { useMapSettings } from '@/contexts/MapContext';
import { IconButton } from '../ui/Button';
import { addTiles, markerLayer, ringsAround } from './map-layers';
import type { MapProps } from './map-types';
import { spreadLabels } from './spread-labels';
import { areaLayer, boundsAround, boundsOf, outlineLayer } from './zone-layers';
import './map.css';

/** How far round the restaurant the map opens for an outline that has no corner yet. */
const DRAWING_ROOM_KM = 3;

function fit(map: L.Map, { markers, areas = [], outline }: Omit<MapProps, 'label'>): void {
  const bounds = L.latLngBounds([
    ...markers.map(({ point }) => point),
    ...(outline?.corners ?? []),
  ]);
  for (const area of areas) bounds.extend(boundsOf(area));
  if (!bounds.isValid()) return void map.fitWorld();
  if (outline?.corners.length === 0)
    bounds.extend(boundsAround(bounds.getCenter(), DRAWING_ROOM_KM));
  map.fitBounds(bounds, {
    padding: [56, 44],
    maxZoom: 15,
    animate: false,
  });
}

export function LeafletMap(props: MapProps): ReactNode {
  const { label, markers, routes = [], areas, outline, onPick } = props;
  const t = useTranslations('map');
  const { tileUrl, attribution } = useMapSettings();
  const node = useRef<HTMLDivElement>(null);
  const map = useRef<L.Map>(null);
  /** Once someone has moved the map, it stays where they put it. */
  const isHandled = useRef(false);
  const pick = useEffectEvent(({ lat, lng }: L.LatLng) => onPick?.({ lat, lng }));
  const refit = useEffectEvent(() => map.current && !isHandled.current && fit(map.current, props));

  useEffect(() => {
    if (!node.current) return;
    const created = L.map(node.current, {
      zoomControl: false,
      attributionControl: tileUrl !== null,
      zoomSnap: 0.5,
      zoomAnimation: false,
      maxZoom: 19,
    });
    map.current = created.fitWorld();
    addTiles(created, { tileUrl, attribution });
    created.on('click', ({ latlng }) => pick(latlng.wrap()));
    created.on('keypress', ({ originalEvent: { key, target } }) => {
      if (key === 'Enter' && target === created.getContainer()) pick(created.getCenter().wrap());
    });
    const resizing = new ResizeObserver(() => {
      created.invalidateSize();
      refit();
    });
    resizing.observe(node.current);
    return () => {
      resizing.disconnect();
      created.remove();
    };
  }, [tileUrl, attribution]);

  // Compared as text, since a parent makes new arrays at each render.
  const drawing = JSON.stringify([markers, routes]);
  const draw = useEffectEvent((on: L.Map) => {
    const restaurant = markers.find(({ kind }) => kind === 'restaurant');
    const lines = routes.map(({ points, isRoad }) =>
      L.polyline(points, { className: isRoad ? 'map-road' : 'map-route', interactive: false }),
    );
    if (markers.some(({ point }) => on.getZoom() < 8 || !on.getBounds().contains(point))) refit();
    return L.layerGroup([
      ...(restaurant ? [ringsAround(restaurant.point)] : []),
      ...lines,
      ...markers.map(markerLayer),
    ]).addTo(on);
  });
  useEffect(() => {
    const layers = map.current && draw(map.current);
    return () => void layers?.remove();
  }, [drawing, tileUrl, attribution]);

  const zoning = JSON.stringify([areas, outline]);
  const drawZones = useEffectEvent((on: L.Map) => {
    if (areas) refit();
    // Two quick taps are two corners.
    on.doubleClickZoom[outline ? 'disable' : 'enable']();
    return L.layerGroup([
      ...(areas ?? []).map(areaLayer),
      ...(outline
        ? [outlineLayer(on, outline, (index) => t('corner', { number: index + 1 }))]
        : []),
    ]).addTo(on);
  });
  useEffect(() => {
    const layers = map.current && drawZones(map.current);
    return () => void layers?.remove();
  }, [zoning, tileUrl, attribution]);

  useEffect(() => {
    const on = map.current;
    if (!on) return;
    let leaders = spreadLabels(on).addTo(on);
    const spreadAgain = (): void => {
      leaders.remove();
      leaders = spreadLabels(on).addTo(on);
    };
    on.on('moveend resize', spreadAgain);
    document.fonts.addEventListener('loadingdone', spreadAgain);
    return () => {
      on.off('moveend resize', spreadAgain);
      document.fonts.removeEventListener('loadingdone', spreadAgain);
      leaders.remove();
    };
  }, [drawing, zoning, tileUrl, attribution]);

  const handle = (): void => void (isHandled.current = true);
  function showAll(): void {
    isHandled.current = false;
    if (map.current) fit(map.current, props);
  }

  return (
    <div
      className="size-full"
      data-pickable={onPick && ''}
      onPointerDownCapture={handle}
      onWheelCapture={handle}
      onKeyDownCapture={handle}
    >
      <div
        ref={node}
        role="group"
        aria-label={label}
        className="z-0 size-full"
        // Left to Leaflet, taking focus scrolls the map into view, and the tap lands somewhere else.
        onPointerDownCapture={({ currentTarget }) =>
          currentTarget.focus({ preventScroll: true, focusVisible: false })
        }
      />
      <div
        data-map-buttons
        className="absolute top-2 right-2 grid overflow-hidden rounded-lg border bg-surface"
      >
        <IconButton label={t('zoomIn')} icon={Plus} onClick={() => map.current?.zoomIn()} />
        <IconButton label={t('zoomOut')} icon={Minus} onClick={() => map.current?.zoomOut()} />
        <IconButton label={t('showAll')} icon={Maximize} onClick={showAll} />
      </div>
    </div>
  );
}
