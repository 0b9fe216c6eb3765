import { SCREEN_VIEWS } from '../../lib/domain/screen-views';
import { LONG } from '../support/crowded-shop';
import { click, pick, press, statesOf } from './steps';

const board = statesOf('/l/[slug]/board');
const dispatch = statesOf('/l/[slug]/dispatch');
const kitchen = statesOf('/l/[slug]/kitchen');
const boardWith = (query) =>
  statesOf('/l/[slug]/board', (scene) => `/l/${scene.shop.slug}/board?${query(scene)}`);
export const details = (status) => boardWith(({ orders }) => `order=${orders[status].id}`);
const savedScreen = (view) =>
  statesOf(
    '/l/[slug]/screens/[id]',
    ({ shop, screens }) => `/l/${shop.slug}/screens/${screens[view].id}`,
  );

const account = press('account.title');
const riderMenu = press('dispatch.riderMenu');
const nextStep = click('[role=dialog] > :last-child > button:last-child');
const loseMoves = (page) => page.route('**/move', (route) => route.abort());
const openSample = statesOf('/l/[slug]/board', () => '/l/sample/board');

export const BOARD = {
  'the board': board(),
  'a location’s first screen': statesOf('/l/[slug]')(),
  'the first screen': statesOf('/')(),
  'the sample': openSample(),
  'deleting the sample': openSample([press('sample.delete')], 'shell/DeleteSampleDialog'),
  'a search that opens the closed columns': boardWith(() => `q=${LONG.dish}`)(),
  'a selection': board([click('[data-order-id] [type=checkbox]')]),
  'the filters': board([press('board.filter.title')]),
  'the locations': board([press(new RegExp(LONG.place))]),
  'the account': board([account]),
  'the shortcuts': board([account, pick('shortcuts.title')], 'shell/ShortcutSheet'),
  'a new password': board([account, pick('account.changePassword')], 'shell/PasswordDialog'),
  'signing out with a move unsent': board(
    [
      loseMoves,
      click('[data-status=RECEIVED] [data-order-id] button'),
      account,
      pick('account.signOut'),
    ],
    'shell/SignOutDialog',
  ),
};

export const ORDER_DETAILS = {
  'an order that is out': details('PICKED_UP')([], 'order/OrderDetailModal'),
  'an order that is not found': boardWith(() => 'order=none')([], 'order/OrderDetailModal'),
  'more actions': details('CONFIRMED')([press('order.more')]),
  printing: details('CONFIRMED')(
    [press('order.more'), pick('printing.print')],
    'order/PrintDialog',
  ),
  cancelling: details('CONFIRMED')([press('order.cancel')], 'order/CancelDialog'),
  'a failed delivery to decide': details('PICKED_UP')([nextStep], 'order/FailedDeliveryDialog'),
  'a time to send it again': details('PICKED_UP')(
    [nextStep, press('failedDelivery.bringBack')],
    'order/FailedDeliveryDialog',
  ),
  erasing: details('DELIVERED')([press('privacy.erase')], 'order/EraseButton'),
  'the tracking link': details('READY')([press('tracking.link')], 'order/OrderDelivery'),
  'the riders': details('READY')([press('dispatch.riderAndPin')]),
  'the pin': details('READY')(
    [press('dispatch.riderAndPin'), pick('map.placeAddress')],
    'map/PinDialog',
  ),
  'who takes it': details('READY')([nextStep], 'order/CarrierDialog'),
  'an unfinished order': details('unfinished')([nextStep], 'order/UnfinishedDialog'),
};

export const OTHER_VIEWS = {
  'the kitchen': kitchen(),
  'what is sold out': kitchen([press('menu.soldOut')], 'menu/SoldOutDialog'),
  'tickets to recall': kitchen([press('kitchen.recall')]),
  dispatch: dispatch(),
  'a new rider': dispatch([press('dispatch.addRider')], 'dispatch/RiderDialogs'),
  'a rider’s link': dispatch([riderMenu, pick('dispatch.riderLink')], 'dispatch/RiderDialogs'),
  'revoking the link': dispatch(
    [riderMenu, pick('dispatch.riderLink'), press('dispatch.revokeLink')],
    'dispatch/RiderDialogs',
  ),
  'removing a rider': dispatch([riderMenu, pick('common.remove')], 'dispatch/RiderMenu'),
  'the timeline': statesOf('/l/[slug]/timeline')(),
  'the history': statesOf('/l/[slug]/history')(),
  'the reports': statesOf('/l/[slug]/reports')(),
  ...Object.fromEntries(
    SCREEN_VIEWS.map((view) => [
      `arranging a ${view} screen`,
      savedScreen(view)([press('screens.arrange')]),
    ]),
  ),
  'a saved pick-up screen': savedScreen('pickup')(),
};
