import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import { doorOf } from '@/lib/client/draft-content';
import { pointOf } from '@/lib/domain/geo';
import { restaurantMarker } from '../map/markers';
import { PinDialog } from '../map/PinDialog';
import type { FormState } from './form-state';

export function AddressPin({ form, onClose }: { form: FormState; onClose: () => void }): ReactNode {
  const t = useTranslations();
  const location = useOrdersState((state) => state.location);
  const { draft, set } = form;
  return (
    <PinDialog
      title={t('map.placeAddress')}
      pin={{ id: 'door', kind: 'stop', label: t('orderForm.address') }}
      initial={pointOf(doorOf(draft))}
      address={draft.address}
      landmarks={restaurantMarker(t, location)}
      onSave={(point) => set({ pin: { text: draft.address, ...point }, zone: undefined })}
      onClose={onClose}
    />
  );
}
