import { MapPin } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useMapSettings } from '@/contexts/MapContext';
import { useOrderStore } from '@/contexts/OrdersContext';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { doorOf } from '@/lib/client/draft-content';
import { isPlaceSettled } from '@/lib/client/draft-doubts';
import { request } from '@/lib/client/request';
import { Button } from '../ui/Button';
import { NoteField } from '../ui/Field';
import { useFormats } from '../ui/use-formats';
import type { FormState } from './form-state';
import { PickButton } from './PickButton';

export function AddressFields({
  form,
  onPlace,
}: {
  form: FormState;
  onPlace: () => void;
}): ReactNode {
  const t = useTranslations();
  const formats = useFormats();
  const { slug } = useOrderStore();
  const { hasGeocoder } = useMapSettings();
  const { draft, original, ordering, price, change, set, bind } = form;
  const { address: text } = draft;
  const hasPin = doorOf(draft).lat !== null;
  const isOpen = text.trim() !== '' && !isPlaceSettled(draft, original);
  const isPickable = isOpen && (!price.zone || draft.zone?.text === text);

  /** If this fails, the zone stays unknown and the screen says so. */
  async function lookUp(): Promise<void> {
    if (!hasGeocoder || !isOpen || hasPin || ordering.zones.every(({ postcodes }) => postcodes))
      return;
    const reply = await request(
      requestTo(api.riders.geocode, { slug, body: { text, isNearby: true } }),
    );
    const point = reply.ok && reply.data.point;
    if (!point) return;
    change((now) =>
      now.address === text && doorOf(now).lat === null ? { ...now, pin: { text, ...point } } : now,
    );
  }

  return (
    <>
      <NoteField {...bind('address')} onBlur={lookUp} />
      {isPickable && ordering.zones.length > 0 && (
        <div role="group" aria-label={t('orderForm.zone')} className="grid gap-1.5">
          {ordering.zones.map(({ id, name, fee }) => (
            <PickButton
              key={id}
              isPicked={id === price.zone?.id}
              detail={formats.money(fee, ordering.currency)}
              onClick={() => set({ zone: id === price.zone?.id ? undefined : { text, id } })}
            >
              {name}
            </PickButton>
          ))}
        </div>
      )}
      {isOpen && ordering.zones.some(({ postcodes }) => !postcodes) && (
        <Button icon={MapPin} onClick={onPlace}>
          {t(hasPin ? 'orderForm.checkPin' : 'orderForm.placePin')}
        </Button>
      )}
      <NoteField {...bind('instructions')} />
    </>
  );
}
