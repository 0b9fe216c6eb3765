import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { toast } from 'sonner';
import { useOrdersState } from '@/contexts/OrdersContext';
import { MAX_RADIUS_KM } from '@/lib/api/limits';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { pointOf } from '@/lib/domain/geo';
import { parseAmount, toDecimal } from '@/lib/domain/money';
import type { Zone } from '@/lib/domain/zones';
import { MapView } from '../map/MapView';
import { restaurantMarker } from '../map/markers';
import { moneyAttributes } from '../order-form/MoneyInput';
import { Button } from '../ui/Button';
import { Field } from '../ui/Field';
import { withValues } from '../ui/form-values';
import { ErrorNotice, WarningNotice } from '../ui/Notice';
import { ProblemNotice } from '../ui/ProblemNotice';
import { Segmented } from '../ui/Segmented';
import { useFormMutation } from '../ui/use-form-mutation';
import { useFormats } from '../ui/use-formats';
import { MissingPin } from './MissingPin';
import { OutlineTools } from './OutlineTools';
import { PostcodeChips } from './PostcodeChips';
import { AREA_KINDS, useZoneArea } from './use-zone-area';
import { areaOf } from './zone-areas';

interface Props {
  /** As it was when editing began. Left out, a zone is added. */
  zone?: Zone;
  /** As they are now. */
  zones: Zone[];
  onClose: () => void;
}

export function ZoneEditor({ zone, zones, onClose }: Props): ReactNode {
  const t = useTranslations();
  const { distance } = useFormats();
  const location = useOrdersState((state) => state.location);
  const { slug, currency } = location;
  const restaurant = pointOf(location);
  const { isBusy, problem, send } = useFormMutation();
  const { kind, setKind, outline, radius, chips, isGiven, finish } = useZoneArea(zone);
  const [wasTried, setTried] = useState(false);
  const stored = zones.find(({ id }) => id === zone?.id);
  const isOvertaken = !isBusy && JSON.stringify(stored) !== JSON.stringify(zone);

  const save = withValues(async ({ name = '', fee = '', minimum = '' }) => {
    setTried(true);
    const area = finish();
    if (!area) return;
    const body = {
      ...area,
      name,
      fee: parseAmount(fee, currency) ?? 0,
      minimum: parseAmount(minimum, currency),
    };
    const reply = await send(
      stored
        ? requestTo(api.pricing.replaceZone, { slug, id: stored.id, body })
        : requestTo(api.pricing.addZone, { slug, body }),
    );
    if (!reply?.ok) return;
    toast.success(t('common.saved'));
    onClose();
  });

  const others = zones
    .filter((other) => other !== stored)
    .flatMap((other) => areaOf(other, restaurant));
  const circle = areaOf(
    { name: '', polygon: null, radiusKm: kind === 'radiusKm' ? radius.km : null },
    restaurant,
  );

  return (
    <>
      {!restaurant && kind !== 'postcodes' && (
        <MissingPin>
          {t(kind === 'radiusKm' ? 'zones.radiusNeedsPin' : 'zones.mapNeedsPin')}
        </MissingPin>
      )}
      <form
        aria-label={zone ? t('common.editThing', { name: zone.name }) : t('zones.add')}
        className="grid grid-cols-1 gap-4 panel p-4 lg:grid-cols-[18rem_minmax(0,1fr)] lg:grid-rows-[auto_1fr]"
        onSubmit={save}
      >
        <div className="grid grid-cols-1 gap-4">
          <Field
            label={t('common.name')}
            name="name"
            required
            autoFocus
            defaultValue={zone?.name}
          />
          <Segmented
            label={t('zones.area')}
            value={kind}
            options={AREA_KINDS.map((each) => [each, t(`zones.kinds.${each}`)])}
            onChange={setKind}
          />
          {kind === 'polygon' && (
            <p className="text-soft">
              {t('zones.drawHelp')}{' '}
              <span className="pointer-coarse:hidden">{t('zones.keyboardHelp')}</span>
            </p>
          )}
          {kind === 'radiusKm' && (
            <Field
              label={t('zones.radius', { unit: radius.unit })}
              hint={t('zones.radiusHint')}
              inputMode="decimal"
              aria-invalid={wasTried && !isGiven}
              value={radius.text}
              onChange={({ target }) => radius.setText(target.value)}
            />
          )}
          {kind === 'postcodes' && <PostcodeChips {...chips} />}
        </div>
        <div
          className={`grid content-start gap-2 lg:row-span-2 ${kind === 'postcodes' ? 'max-lg:hidden' : ''}`}
        >
          <MapView
            key={String(restaurant === null)}
            className="h-96 lg:h-104"
            label={t('zones.map')}
            markers={restaurantMarker(t, location)}
            areas={[...others.map((area) => ({ ...area, isFaint: true })), ...circle]}
            {...(kind === 'polygon' && { outline, onPick: outline.pick })}
          />
          {kind === 'polygon' && <OutlineTools outline={outline} />}
        </div>
        <div className="flex flex-col gap-4">
          <div className="grid grid-cols-2 gap-3">
            {(['fee', 'minimum'] as const).map((name) => (
              <Field
                key={name}
                label={t(`zones.${name}`)}
                hint={t(`zones.${name}Hint`, { currency })}
                name={name}
                {...moneyAttributes(currency)}
                defaultValue={zone?.[name] ? toDecimal(zone[name], currency) : ''}
              />
            ))}
          </div>
          {isOvertaken && (
            <WarningNotice>
              {t(stored ? 'settings.overtaken' : 'zones.removedMeanwhile')}
            </WarningNotice>
          )}
          {wasTried && !isGiven ? (
            <ErrorNotice>
              {t(`zones.missing.${kind}`, { max: distance(MAX_RADIUS_KM) })}
            </ErrorNotice>
          ) : (
            <ProblemNotice problem={problem} />
          )}
          <div className="mt-auto flex justify-end gap-2">
            <Button onClick={onClose}>{t('common.cancel')}</Button>
            <Button type="submit" tone="primary" aria-busy={isBusy}>
              {t('common.save')}
            </Button>
          </div>
        </div>
      </form>
    </>
  );
}
