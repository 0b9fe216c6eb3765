'use client';

import { MapPinned, Pencil, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import { MAX_ZONES } from '@/lib/api/limits';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { pointOf } from '@/lib/domain/geo';
import type { Zone } from '@/lib/domain/zones';
import { MapView } from '../map/MapView';
import { restaurantMarker } from '../map/markers';
import { RemoveButton } from '../settings/RemoveButton';
import { SettingsHeading, SettingsList, SettingsRow } from '../settings/SettingsParts';
import { Button, IconButton } from '../ui/Button';
import { Loaded } from '../ui/Loaded';
import { useAdding } from '../ui/use-adding';
import { useApiQuery } from '../ui/use-api-query';
import { useFormats } from '../ui/use-formats';
import { Joined } from '../ui/UserText';
import { MissingPin } from './MissingPin';
import { areaOf } from './zone-areas';
import { ZoneEditor } from './ZoneEditor';

const POSTCODES_LISTED = 3;

function ZoneRow({ zone, onEdit }: { zone: Zone; onEdit: () => void }): ReactNode {
  const t = useTranslations();
  const { money, distance } = useFormats();
  const { slug } = useOrderStore();
  const currency = useOrdersState(({ location }) => location.currency);
  const { id, name, fee, minimum, radiusKm, postcodes } = zone;
  const terms = [
    fee > 0 ? money(fee, currency) : t('zones.free'),
    minimum > 0 && t('zones.minimumOf', { amount: money(minimum, currency) }),
  ];
  const reach = postcodes
    ? t('zones.postcodesAndMore', {
        codes: postcodes.slice(0, POSTCODES_LISTED).join(', '),
        more: Math.max(0, postcodes.length - POSTCODES_LISTED),
      })
    : radiusKm
      ? t('zones.within', { distance: distance(radiusKm) })
      : t('zones.drawn');
  return (
    <SettingsRow
      name={name}
      detail={
        <>
          <p>
            <Joined parts={terms} />
          </p>
          <p>{reach}</p>
        </>
      }
    >
      <IconButton label={t('common.editThing', { name })} icon={Pencil} onClick={onEdit} />
      <RemoveButton
        name={name}
        consequence={t('zones.removeHelp')}
        request={requestTo(api.pricing.removeZone, { slug, id })}
      />
    </SettingsRow>
  );
}

function Overview({ zones, onEdit }: { zones: Zone[]; onEdit: (zone: Zone) => void }): ReactNode {
  const t = useTranslations();
  const location = useOrdersState((state) => state.location);
  const restaurant = pointOf(location);
  return (
    <>
      {!restaurant && (
        <MissingPin>
          {t(zones.some(({ radiusKm }) => radiusKm) ? 'zones.radiusNeedsPin' : 'zones.mapNeedsPin')}
        </MissingPin>
      )}
      <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[19rem_minmax(0,1fr)]">
        <SettingsList empty={[MapPinned, t('zones.empty')]}>
          {zones.map((zone) => (
            <ZoneRow key={zone.id} zone={zone} onEdit={() => onEdit(zone)} />
          ))}
        </SettingsList>
        <MapView
          className="h-96 lg:sticky lg:top-4 lg:h-128"
          label={t('zones.map')}
          markers={restaurantMarker(t, location)}
          areas={zones.flatMap((zone) => areaOf(zone, restaurant))}
        />
      </div>
    </>
  );
}

export function ZoneSettings(): ReactNode {
  const t = useTranslations();
  const { slug } = useOrderStore();
  const list = useApiQuery(api.pricing.listZones, { slug });
  const [isAdding, setAdding] = useAdding();
  const [edited, setEdited] = useState<Zone>();
  const isEditing = isAdding || edited !== undefined;

  function close(): void {
    setAdding(false);
    setEdited(undefined);
  }

  return (
    <>
      <SettingsHeading title={t('settings.zones.title')} lead={t('settings.zones.lead')}>
        {!isEditing && (
          <Button
            tone="primary"
            icon={Plus}
            disabled={list.data?.zones.length === MAX_ZONES}
            onClick={() => setAdding(true)}
          >
            {t('zones.add')}
          </Button>
        )}
      </SettingsHeading>
      <Loaded query={list}>
        {({ zones }) =>
          isEditing ? (
            <ZoneEditor zone={edited} zones={zones} onClose={close} />
          ) : (
            <Overview zones={zones} onEdit={setEdited} />
          )
        }
      </Loaded>
    </>
  );
}
