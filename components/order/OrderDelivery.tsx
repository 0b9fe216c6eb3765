import { Bike, ChevronDown, Link2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useMay, useOrder, useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import type { OrderListDto } from '@/lib/api/order';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { pointOf } from '@/lib/domain/geo';
import { isFinished } from '@/lib/domain/order-status';
import { LiveEta, PositionAge, useCarrierName } from '../dispatch/RiderStatus';
import { StopMenuItems } from '../dispatch/StopMenu';
import { MapView } from '../map/MapView';
import { restaurantMarker, riderMarker, stopMarker } from '../map/markers';
import { PinDialog } from '../map/PinDialog';
import { Button } from '../ui/Button';
import { Dialog, DialogBody } from '../ui/Dialog';
import { Menu } from '../ui/Menu';
import { SharedLink } from '../ui/SharedLink';
import { useCoarseNow } from '../ui/use-clock';
import { closePrompt, showPrompt } from './prompts';

interface Props {
  order: OrderListDto;
}

function SmallMap({ order }: Props): ReactNode {
  const t = useTranslations();
  const nowMs = useCoarseNow();
  const location = useOrdersState((state) => state.location);
  const position = useOrdersState(({ positions }) => positions[order.riderId ?? '']);
  const markers = [
    ...stopMarker(order, nowMs).map((marker) => ({ ...marker, orderId: undefined })),
    ...riderMarker(t, useCarrierName(order) ?? '', position, nowMs),
  ];
  if (markers.length === 0) return null;
  return (
    <MapView
      className="h-44"
      label={t('map.title')}
      markers={[...restaurantMarker(t, location), ...markers]}
    />
  );
}

/** Who takes the order, where they are, and the customer's way to follow it. */
export function OrderDelivery({ order }: Props): ReactNode {
  const t = useTranslations();
  const name = useCarrierName(order);
  const isShown = useOrder(order.id) !== undefined;
  const isOpenDelivery =
    useMay('operate') && order.type === 'DELIVERY' && !isFinished(order.status);
  return (
    <>
      {name && (
        <p className="flex flex-wrap items-center gap-x-2.5 text-soft">
          <Bike />
          <b className="font-semibold text-ink">{name}</b>
          <LiveEta order={order} />
          {isOpenDelivery && order.riderId && <PositionAge riderId={order.riderId} />}
        </p>
      )}
      {isOpenDelivery && <SmallMap order={order} />}
      <div className="flex flex-wrap gap-2 empty:hidden">
        {isOpenDelivery && (
          <Menu
            align="start"
            trigger={<Button icon={ChevronDown}>{t('dispatch.riderAndPin')}</Button>}
          >
            <StopMenuItems order={order} />
          </Menu>
        )}
        {order.trackingUrl && isShown && (
          <Button icon={Link2} onClick={() => showPrompt({ kind: 'link', orderId: order.id })}>
            {t('tracking.link')}
          </Button>
        )}
      </div>
    </>
  );
}

export function TrackingLinkDialog({ order }: Props): ReactNode {
  const t = useTranslations('tracking');
  return (
    <Dialog title={t('link')} onClose={closePrompt}>
      <DialogBody>
        <p>{t('linkHelp', { number: order.displayNumber })}</p>
        <SharedLink url={order.trackingUrl ?? ''} />
      </DialogBody>
    </Dialog>
  );
}

export function AddressPinDialog({ order }: Props): ReactNode {
  const t = useTranslations();
  const { slug } = useOrderStore();
  return (
    <PinDialog
      title={t('map.placeAddress')}
      pin={{ id: order.id, kind: 'stop', label: `#${order.displayNumber}` }}
      initial={pointOf(order.address)}
      address={order.address.text}
      landmarks={restaurantMarker(
        t,
        useOrdersState(({ location }) => location),
      )}
      requestFor={(address) =>
        requestTo(api.orders.edit, {
          slug,
          id: order.id,
          body: { version: order.version, address },
        })
      }
      onClose={closePrompt}
    />
  );
}
