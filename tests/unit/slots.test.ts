import { expect, test } from 'vitest';
import { toWallClock } from '@/lib/domain/business-day';
import { readSlot } from '@/lib/server/features/channels/slots/read-slot';

const PLACED = '2031-03-10T14:00:00Z';
const epoch = (time) => String(Date.parse(time) / 1000);

/** What the fields come to, in a few words. */
function read(fields, { timeZone = 'Europe/Madrid', ...slotFields } = {}) {
  const list = Object.entries(fields).map(([key, value]) => ({ key, value }));
  const { slot } = readSlot(list, [], PLACED, { location: { timeZone }, slotFields });
  const when = slot.promisedAt ? toWallClock(Date.parse(slot.promisedAt), timeZone) : 'now';
  return [slot.type, when, slot.isDayOnly && 'day only', slot.unusedDate && 'check']
    .filter(Boolean)
    .join(' ');
}

test.for([
  ['19:30 - 20:00', '19:30'],
  ['7:30 PM - 8:00PM', '19:30'],
  ['7:30 - 8:00 pm', '19:30'],
  ['11:30 - 12:30 PM', '11:30'],
  ['12:00 - 1:00 PM', '12:00'],
  ['12:15 AM', '00:15'],
  ['7pm', '19:00'],
  ['7 - 8 p.m.', '19:00'],
  ['19h30', '19:30'],
  ['19.30–20.00', '19:30'],
  ['De 20:00 a 21:00', '20:00'],
  ['19:30:00', '19:30'],
  ['8:30 de la noche', '20:30'],
  ['Friday 20:30', '20:30'],
])('the slot %s starts at %s', ([slot, start]) => {
  expect(read({ 'Delivery-Date': '2031-03-14', 'Delivery-Time': slot })).toBe(
    `2031-03-14T${start}`,
  );
});

test.for([
  [
    'COLLECTION 2031-03-14T13:00',
    { delivery_type: 'pickup', pickup_date: '2031-03-14', pickup_time: '13:00' },
  ],
  ['COLLECTION 2031-03-14T12:00 day only', { pickup_date: '2031-03-14' }],
  [
    'COLLECTION 2031-07-04T19:00',
    { 'Checkout-Method': 'pickup', 'Pickup-Date': '2031/07/04', 'Pickup-Time': '7:00 PM' },
  ],
  ['DELIVERY now', { 'Checkout-Method': 'shipping' }],
  ['2031-03-10T20:00', { delivery_time: '20:00 - 20:30' }],
  ['2031-03-10T14:30', { delivery_date: '2031-03-10', delivery_time: '14:30 - 15:30' }],
  ['now', { delivery_date: '2031-03-10', delivery_time: 'as-soon-as-possible' }],
  ['now day only', { delivery_date: '2031-03-10' }],
  [
    '2031-03-14T12:00 day only',
    { delivery_date: '2031-03-14', delivery_time: 'as-soon-as-possible' },
  ],
  ['2031-03-14T12:00 day only check', { delivery_date: '2031-03-14', delivery_time: 'evening' }],
  ['now check', { delivery_date: '2030-03-14', delivery_time: '19:30' }],
  ['now check', { delivery_date: 'next Friday' }],
  ['2031-03-14T12:00 day only', { _orddd_lite_timestamp: epoch('2031-03-14T00:00Z') }],
  [
    'COLLECTION 2031-03-14T19:30',
    {
      _orderable_service_type: 'pickup',
      _orderable_order_timestamp: epoch('2031-03-14T18:30Z'),
      orderable_order_time: '7:30 pm',
    },
  ],
])('a known plugin gives: %s (%#)', ([result, fields]) => {
  expect(read(fields)).toBe(result);
});

test('Orderable’s midnight in UTC is a whole day, unless a slot falls just then', () => {
  const [fields, inNewYork] = [
    { _orderable_order_timestamp: epoch('2031-12-14T00:00Z') },
    { timeZone: 'America/New_York' },
  ];
  expect(read(fields, inNewYork)).toBe('2031-12-14T12:00 day only');
  expect(read({ ...fields, orderable_order_time: '7:00 PM' }, inNewYork)).toBe('2031-12-13T19:00');
});

test.for([
  ['Friday, 14 March 2031', '2031-03-14T12:00 day only'],
  ['14/03/2031 19:30 - 20:00', '2031-03-14T19:30'],
  ['March 14, 2031 7:30 PM', '2031-03-14T19:30'],
  ['14.03.2031', '2031-03-14T12:00 day only'],
  ['2031-03-14T19:30', '2031-03-14T19:30'],
  ['2031-03-14T18:30:00Z', '2031-03-14T19:30'],
  ['2031-03-14 00:00:00', '2031-03-14T12:00 day only'],
  [epoch('2031-03-14T18:30Z'), '2031-03-14T19:30'],
])('another plugin’s %s is pointed out, and read once it is picked', ([value, result]) => {
  expect(read({ _x_when: value })).toBe('now check');
  expect(read({ _x_when: value }, { day: '_x_when' })).toBe(result);
});

test('the owner says which of 04/05 is the month', () => {
  const picked = { day: 'd', time: 't', type: 'k' };
  const fields = { d: '04/05/2031', t: '20:00', k: 'Recogida en tienda' };
  expect(read(fields, picked)).toBe('COLLECTION 2031-05-04T20:00');
  expect(read(fields, { ...picked, dateOrder: 'mdy' })).toBe('COLLECTION 2031-04-05T20:00');
});

test.for([
  { billing_hora_entrega: '20:30' },
  { _delivery_time: '20:30 - 21:00' },
  { exwfood_time_deli: '8:30 PM' },
  { Date: '2031-03-10', Time: '20:30' },
  { 'Día de entrega': 'Sábado 15 de marzo' },
  { delivery_time: 'Tomorrow 20:30' },
])('%o is pointed out', (fields) => {
  expect(read(fields)).toBe('now check');
});

test('what can be read in two ways is pointed out, unless its offset or the owner settles it', () => {
  const picked = { day: 'd', timeZone: 'America/New_York' };
  expect(read({ d: '2031-12-26T19:00:00-05:00' }, picked)).toBe('2031-12-26T19:00');
  expect(read({ d: epoch('2031-12-27T00:00Z') }, picked)).toBe('2031-12-26T19:00 check');
  const fields = { delivery_date: '04/05/2031', delivery_time: '20:00' };
  expect(read(fields)).toBe('2031-05-04T20:00 check');
  expect(read(fields, { dateOrder: 'mdy' })).toBe('2031-04-05T20:00');
});

test('what is no date of delivery raises no doubt', () => {
  const fields = {
    _billing_postcode: '48001',
    _billing_phone: '2025550142',
    _stripe_fee: '0.45',
    _card_expiry_date: '2033-05-01',
    _wc_order_attribution_session_start_time: '2031-03-11 00:10:00',
    _paid_date: '2031-03-10 15:00:10',
    _checkout_time: '15:00',
    _updated_by_version: '20.10',
    is_vat_exempt: 'no',
  };
  expect(read(fields)).toBe('now');
});
