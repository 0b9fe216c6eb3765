import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { useOrder } from '@/contexts/OrdersContext';
import { EditOrderDialog } from '../order-form/EditOrderDialog';
import { NewOrderDialog } from '../order-form/NewOrderDialog';

import { CancelDialog } from './CancelDialog';
import { CarrierDialog } from './CarrierDialog';
import { AddressPinDialog, TrackingLinkDialog } from './OrderDelivery';
import { OrderDetailModal } from './OrderDetailModal';
import { PrintDialog } from './PrintDialog';
import { usePrompt, type Prompt } from './prompts';
import { UnfinishedDialog } from './UnfinishedDialog';
import { FailedDeliveryDialog } from './FailedDeliveryDialog';

function PromptDialog({ prompt }: { prompt: Prompt }): ReactNode {
  const order = useOrder('orderId' in prompt ? prompt.orderId : '');
  switch (prompt.kind) {
    case 'new':
      return <NewOrderDialog />;
    case 'carrier':
      return <CarrierDialog orderIds={prompt.orderIds} />;
    case 'unfinished':
      return <UnfinishedDialog {...prompt} />;
    case 'edit':
      return order && <EditOrderDialog order={order} allergyNote={prompt.allergyNote} />;
    case 'print':
      return order && <PrintDialog order={order} />;
    case 'pin':
      return order && <AddressPinDialog order={order} />;
    case 'link':
      return order && <TrackingLinkDialog order={order} />;
    case 'failedDelivery':
      return order && <FailedDeliveryDialog order={order} />;
    case 'cancel':
      return order && <CancelDialog order={order} />;
  }
}

/** The dialogs about orders, which every screen of a location shares. */
export function OrderDialogs(): ReactNode {
  const orderId = useSearchParams().get('order');
  const { prompt } = usePrompt();

  if (prompt) return <PromptDialog prompt={prompt} />;
  return orderId && <OrderDetailModal key={orderId} orderId={orderId} />;
}
