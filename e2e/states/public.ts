import { DOORSTEP } from './proof';
import { SETUP_TOKEN } from '../../tests/support/shop';
import { click, press, statesOf } from './steps';

const rider = statesOf('/r/[token]', ({ rider }) => rider.link);

/** What opens without signing in. */
export const PUBLIC = {
  'signing in': statesOf('/sign-in')(),
  pairing: statesOf('/pair')(),
  'a wrong address': statesOf('/nowhere')(),
  'the API reference': statesOf('/api-reference')([click('summary')]),
  'the customer’s page': statesOf('/t/[token]', ({ orders }) => orders.PICKED_UP.trackingUrl)(),
  'the pick-up screen': statesOf(
    '/pickup/[slug]/[id]',
    ({ shop, screens }) => `/pickup/${shop.slug}/${screens.pickup.id}`,
  )(),
  'the rider’s page': rider(),
  'a failed delivery': rider([press('rider.undelivered')], 'rider/StopActions'),
  ...DOORSTEP,
  'an unfinished order': rider([press('rider.picked_up')], 'rider/StopActions'),
};

export const SET_UP = {
  'setting up': statesOf('/setup', () => `/setup?token=${SETUP_TOKEN}`)(),
};
