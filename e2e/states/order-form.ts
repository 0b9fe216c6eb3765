import { LONG, PHONE_NUMBER } from '../support/crowded-shop';
import { details } from './service';
import { click, fill, press, statesOf } from './steps';

const board = statesOf('/l/[slug]/board');
const form = (steps, ...dialogs) => board([press('shell.newOrder'), ...steps], ...dialogs);

const ring = fill('orderForm.phone', PHONE_NUMBER);
const sameAgain = press('orderForm.sameAgain');
const pizza = press(new RegExp(`^${LONG.dish} 1 `));
const park = [fill('orderForm.name', LONG.person), press('orderForm.park')];
const seeRegular = (page) => page.getByRole('dialog').getByText(LONG.address).first().waitFor();
const charges = ['orderForm.discount', 'orderForm.addCharge', 'order.tip'].map(press);

export const ORDER_FORM = {
  'the tiles': form([], 'order-form/NewOrderDialog'),
  'a dish’s choices': form([pizza]),
  'a dish that is not on the menu': form([
    fill('orderForm.dish', LONG.thing),
    press('orderForm.ownDish'),
  ]),
  'a known regular': form([ring, seeRegular]),
  'a long order with charges': form([ring, sameAgain, ...charges]),
  'parked orders': form([...park, ...park, ...park, ...park]),
  'an order that cannot be sent': form([
    ring,
    sameAgain,
    (page) => page.route('**/orders', (route) => route.abort(), { times: 1 }),
    click('[data-action=save-order]'),
    (page) => page.locator('[data-queue]').waitFor(),
  ]),
  'the time': form([press(/^Cambiar la hora/)], 'order-form/TimeDialog'),
  'the pin': form(
    [fill('orderForm.address', LONG.address), press('orderForm.placePin')],
    'map/PinDialog',
  ),
  editing: details('PREPARING')([press('common.edit')], 'order-form/EditOrderDialog'),
  'leaving an edit': details('PREPARING')(
    [press('common.edit'), fill('orderForm.allergyNote', 'Kiwi'), press('common.back')],
    'order-form/EditOrderDialog',
  ),
};
