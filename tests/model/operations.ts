import { SHOP_OPERATIONS } from './shop-operations';
import { CASH_OPERATIONS } from './cash-operations';
import { DISPATCH_OPERATIONS } from './dispatch-operations';
import { DOORSTEP_OPERATIONS } from './doorstep-operations';
import { KITCHEN_OPERATIONS } from './kitchen-operations';
import { ORDER_OPERATIONS } from './order-operations';
import { RIDER_OPERATIONS } from './rider-operations';
import { FAILED_DELIVERY_OPERATIONS } from './failed-delivery';
import { TEXT_OPERATIONS } from './texts';

/**
 * Everything that can happen to an order, each with how often it is picked. An operation calls
 * `evening.step` for each thing that it does, and may return a deed that tells the rules what it meant.
 */
export const OPERATIONS = {
  ...ORDER_OPERATIONS,
  ...KITCHEN_OPERATIONS,
  ...RIDER_OPERATIONS,
  ...FAILED_DELIVERY_OPERATIONS,
  ...DOORSTEP_OPERATIONS,
  ...CASH_OPERATIONS,
  ...DISPATCH_OPERATIONS,
  ...SHOP_OPERATIONS,
  ...TEXT_OPERATIONS,
};
