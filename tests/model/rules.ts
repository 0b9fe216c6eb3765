import { cashIsAccountedFor, daysAgreeWithReports } from './cash-rules';
import { peopleStayInCharge, planIsPossible } from './dispatch-rules';
import { decisionsStand } from './failed-delivery';
import { cooksAreTold, lateLinesWait } from './kitchen-rules';
import { onlyPaymentPays, ratesFollowEdits, totalFollowsEdits } from './money-rules';
import {
  erasureStaysDone,
  problemsStay,
  repeatsChangeNothing,
  screensAndReportsAgree,
  sendersAreApart,
  undoRestores,
} from './order-rules';
import { doorstepGoesWithItsDelivery } from './doorstep-operations';
import { textsGoOnce } from './texts';

/**
 * What always holds. Each is checked after every step, and is given the evening, the step's `deed`,
 * the orders `before` it, and `pairs` of each order before and after it.
 */
export const RULES = {
  'the total moves only by the value of what an edit changed': totalFollowsEdits,
  'a discount by percentage is that share of the dishes': ratesFollowEdits,
  'nothing counts as paid until someone says that it is': onlyPaymentPays,
  'cash is with exactly one rider, or in exactly one settlement': cashIsAccountedFor,
  'the end of each day agrees with its orders and the reports': daysAgreeWithReports,
  'a move and its undo leave the order as it was': undoRestores,
  'a tip and a photo come and go with their delivery': doorstepGoesWithItsDelivery,
  'a change stays in front of the cooks until one acknowledges it': cooksAreTold,
  'a line added after Ready shows that it is waiting': lateLinesWait,
  'a problem stays until it is decided': problemsStay,
  'a decision stands until the next move, and the customer is told': decisionsStand,
  'open orders have their own numbers, and senders their own orders': sendersAreApart,
  'the dispatcher gives an order once, and never against a person’s choice': peopleStayInCharge,
  'the plan has each order once, and with the rider who has it': planIsPossible,
  'an order never gets two texts for one occasion': textsGoOnce,
  'repeating a message changes nothing': repeatsChangeNothing,
  'erased details never come back': erasureStaysDone,
  'events add up to the snapshot, and orders to the reports': screensAndReportsAgree,
};
