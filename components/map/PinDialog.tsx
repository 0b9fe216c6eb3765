import { Search } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useMapSettings } from '@/contexts/MapContext';
import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import { api } from '@/lib/client/api';
import { requestTo, type ApiRequest } from '@/lib/client/api-request';
import { parsePoint, type Point } from '@/lib/domain/geo';
import { Button } from '../ui/Button';
import { Dialog, DialogBody, DialogFooter } from '../ui/Dialog';
import { Field } from '../ui/Field';
import { withValues } from '../ui/form-values';
import { ErrorNotice } from '../ui/Notice';
import { ProblemNotice } from '../ui/ProblemNotice';
import { useFormMutation } from '../ui/use-form-mutation';
import type { MapMarker } from './map-types';
import { MapView } from './MapView';

interface Props {
  title: string;
  /** What is being placed, and where it is now. */
  pin: Omit<MapMarker, 'point'>;
  initial: Point | null;
  address?: string | null;
  landmarks?: MapMarker[];
  /** Without it nothing is sent, and the pin goes to `onSave` alone. */
  requestFor?: (point: Point) => ApiRequest;
  onSave?: (point: Point) => void;
  onClose: () => void;
}

export function PinDialog({
  title,
  pin,
  initial,
  address,
  landmarks = [],
  requestFor,
  onSave,
  onClose,
}: Props): ReactNode {
  const t = useTranslations();
  const { slug } = useOrderStore();
  const { hasGeocoder } = useMapSettings();
  const { isBusy, problem, send } = useFormMutation();
  const [point, setPoint] = useState(initial);
  const country = useOrdersState(({ location }) => location.country);
  const pinned = point && { ...point, country };
  const [isNotFound, setNotFound] = useState(false);

  const search = withValues(async ({ text = '' }) => {
    const typed = parsePoint(text);
    const reply =
      typed || !hasGeocoder
        ? null
        : await send(requestTo(api.riders.geocode, { slug, body: { text, isNearby: !!address } }));
    const found = reply?.ok ? reply.data.point : typed;
    setNotFound(!found);
    if (found) setPoint(found);
  });

  async function save(): Promise<void> {
    if (!point || (requestFor && !(await send(requestFor(point)))?.ok)) return;
    onSave?.(point);
    onClose();
  }

  return (
    <Dialog isWide title={title} onClose={onClose}>
      <DialogBody>
        <p className="text-soft">
          <b className="font-semibold text-ink">
            <bdi>{address}</bdi>
          </b>{' '}
          {t('map.pinHelp')}
        </p>
        <MapView
          className="h-[45dvh]"
          label={title}
          markers={[...landmarks, ...(pinned ? [{ ...pin, point: pinned }] : [])]}
          onPick={setPoint}
        />
        <form className="flex items-end gap-2" onSubmit={search}>
          <Field
            label={t(hasGeocoder ? 'map.addressOrCoordinates' : 'map.coordinates')}
            name="text"
            placeholder="40.4237, -3.7012"
            defaultValue={(hasGeocoder && address) || ''}
            required
            className="flex-1"
          />
          <Button type="submit" icon={Search}>
            {t('map.find')}
          </Button>
        </form>
        {isNotFound ? (
          <ErrorNotice>{t('map.notFound')}</ErrorNotice>
        ) : (
          <ProblemNotice problem={problem} />
        )}
      </DialogBody>
      <DialogFooter>
        <Button onClick={onClose}>{t('common.back')}</Button>
        <Button tone="primary" disabled={!point} aria-busy={isBusy} onClick={save}>
          {t('map.savePin')}
        </Button>
      </DialogFooter>
    </Dialog>
  );
}
