import { useState } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import { MAX_RADIUS_KM } from '@/lib/api/limits';
import type { NewZone } from '@/lib/api/zones';
import { parseDecimal, writeDecimal } from '@/lib/client/typed-decimal';
import { roadUnitIn } from '@/lib/domain/regions';
import type { Zone } from '@/lib/domain/zones';
import { useFormats } from '../ui/use-formats';
import { withChipsMade, type TypedPostcodes } from './PostcodeChips';
import { useOutline, type Outline } from './use-outline';

export const AREA_KINDS = ['polygon', 'radiusKm', 'postcodes'] as const;
type AreaKind = (typeof AREA_KINDS)[number];

interface ZoneArea {
  kind: AreaKind;
  setKind: (kind: AreaKind) => void;
  outline: Outline;
  radius: { text: string; unit: string; km: number | null; setText: (text: string) => void };
  chips: { value: TypedPostcodes; onChange: (value: TypedPostcodes) => void };
  /** Enough has been given to try to save. */
  isGiven: boolean;
  /** Makes chips of what is still in the field, and gives the area. Null if it is not fit to save. */
  finish: () => Pick<NewZone, AreaKind> | null;
}

/** All three ways of giving an area are kept while editing, so a look at another loses nothing. */
export function useZoneArea(zone: Zone | undefined): ZoneArea {
  const { locale } = useFormats();
  const unit = roadUnitIn(useOrdersState(({ location }) => location.country));
  const [kind, setKind] = useState(AREA_KINDS.find((each) => zone?.[each]) ?? 'polygon');
  const outline = useOutline(zone?.polygon ?? []);
  const [typed, setTyped] = useState<TypedPostcodes>({
    postcodes: zone?.postcodes ?? [],
    text: '',
  });
  // The kilometres are kept beside the text, so an untouched radius is not rounded through miles.
  const [radius, setRadius] = useState({
    text: zone?.radiusKm ? writeDecimal(zone.radiusKm / unit.km, locale, 2) : '',
    km: zone?.radiusKm ?? null,
  });

  function setText(text: string): void {
    const km = (parseDecimal(text) ?? 0) * unit.km;
    setRadius({ text, km: km > 0 && km <= MAX_RADIUS_KM ? km : null });
  }

  const isGiven = {
    polygon: outline.corners.length >= 3,
    radiusKm: radius.km !== null,
    postcodes: typed.postcodes.length > 0 || typed.text !== '',
  }[kind];

  function finish(): ReturnType<ZoneArea['finish']> {
    if (!isGiven) return null;
    if (kind === 'polygon') return { polygon: outline.corners };
    if (kind === 'radiusKm') return { radiusKm: radius.km };
    const made = withChipsMade(typed);
    setTyped(made);
    return made.isRefused || made.postcodes.length === 0 ? null : { postcodes: made.postcodes };
  }

  return {
    kind,
    setKind,
    outline,
    radius: { ...radius, unit: unit.symbol, setText },
    chips: { value: typed, onChange: setTyped },
    isGiven,
    finish,
  };
}
