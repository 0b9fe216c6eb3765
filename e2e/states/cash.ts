import { deliverForCash, giveFloat, settle } from '../../tests/support/cash';
import { LONG } from '../support/crowded-shop';
import { fill, pick, press, statesOf } from './steps';

const dispatch = statesOf('/l/[slug]/dispatch');
const endOfDay = statesOf('/l/[slug]/reports/day');

const withFloat = (_, { shop, rider }) => giveFloat(shop, rider, 125_000);

async function withSettlement(_, { shop, rider }) {
  await settle(shop, rider, { counted: 99_950, note: LONG.note });
  await deliverForCash(shop, rider, 125_000, { tip: 500 });
}

export const CASH = {
  'a float': dispatch(
    [withFloat, press('dispatch.riderMenu'), pick('cash.float')],
    'cash/FloatDialog',
  ),
  'a count': dispatch(
    [withFloat, press('cash.settle'), fill('cash.counted', '999,50')],
    'cash/SettleDialog',
  ),
  'the end of the day': endOfDay(),
  'taking a settlement back': endOfDay(
    [withSettlement, press('endOfDay.takeBack')],
    'cash/Settlements',
  ),
};
