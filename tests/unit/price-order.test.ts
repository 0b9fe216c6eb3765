import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { contentOf, priceOf } from '@/lib/client/draft-content';
import { blankLine } from '@/lib/client/draft-lines';
import { draftOf } from '@/lib/client/order-draft';
import { percentOf, taxWithin, toDecimal } from '@/lib/domain/money';
import { isOpenAt, slotsOn } from '@/lib/domain/opening-hours';
import { includedTaxOf } from '@/lib/domain/order-total';
import { hasPostcode } from '@/lib/domain/postcodes';
import { priceOrder } from '@/lib/domain/price-order';
import { zoneFor } from '@/lib/domain/zones';

const restaurant = { lat: 40.42, lng: -3.7 };
const north = (km) => ({ text: '1 High Street', lat: 40.42 + km / 111.2, lng: -3.7 });
const zone = (id, fee, area) => ({
  id,
  name: id,
  fee,
  minimum: 0,
  radiusKm: null,
  polygon: null,
  postcodes: null,
  ...area,
});
const sum = (amounts) => amounts.reduce((total, amount) => total + amount, 0);

const amount = fc.integer({ min: 0, max: 5_000_000 });
const rate = fc.integer({ min: 0, max: 100_000 }).map((parts) => parts / 1000);
const cases = fc.record({
  lines: fc.array(
    fc.record({ quantity: fc.integer({ min: 1, max: 20 }), unitPrice: amount, extra: amount }),
    { minLength: 1, maxLength: 6 },
  ),
  percentOff: rate,
  amountOff: amount,
  tip: amount,
  km: fc.constantFrom(0.5, 3, 9),
  fees: fc.tuple(amount, amount),
  tax: fc.record({ percent: rate, isIncluded: fc.boolean() }),
});

function build({ lines, percentOff, amountOff, tip, km, fees, tax }) {
  const order = {
    type: 'DELIVERY',
    address: north(km),
    tip,
    items: lines.map(({ extra, ...line }) => ({
      ...line,
      modifiers: [{ name: 'x', kind: 'ADD', unitPrice: extra }],
    })),
    charges: [
      { label: 'Regular', kind: 'discount', amount: 0, percent: percentOff },
      { label: 'Voucher', kind: 'discount', amount: 0 - amountOff },
    ],
  };
  const zones = [zone('near', fees[0], { radiusKm: 1 }), zone('far', fees[1], { radiusKm: 5 })];
  return [order, { restaurant, zones, tax, labels: { fee: 'Fee', tax: 'Tax' } }];
}

const holds = (check) => fc.assert(fc.property(cases, check), { seed: 14, numRuns: 300 });

test('each part of a price is within half a minor unit of its exact value, and they add up', () => {
  holds((given) => {
    const { lines, percentOff, amountOff, tip, km, fees, tax } = given;
    const price = priceOrder(...build(given));
    const dishes = sum(
      lines.map(({ quantity, unitPrice, extra }) => quantity * (unitPrice + extra)),
    );
    const off = -price.charges[0].amount;
    const taxable = Math.max(0, dishes - off - amountOff + price.deliveryFee);
    const added = price.charges.find(({ kind }) => kind === 'tax')?.amount ?? 0;
    const within = includedTaxOf({ ...price, tip });

    expect(price.deliveryFee).toBe({ 0.5: Math.min(...fees), 3: fees[1], 9: 0 }[km]);
    expect(price.warnings).toEqual(km === 9 ? ['outside_zones'] : []);
    expect(Math.abs(off - (dishes * percentOff) / 100)).toBeLessThan(0.50001);
    const exact = (taxable * tax.percent) / (tax.isIncluded ? 100 + tax.percent : 100);
    expect(Math.abs((tax.isIncluded ? within : added) - exact)).toBeLessThan(0.50001);
    expect(tax.isIncluded ? added : within).toBe(0);
    expect(price.total).toBe(taxable + added + tip);
    expect(Number.isSafeInteger(price.total)).toBe(true);
  });
});

test('pricing a priced order again changes nothing', () => {
  holds((given) => {
    const [order, terms] = build(given);
    const price = priceOrder(order, terms);
    expect(priceOrder({ ...order, charges: price.charges }, terms)).toEqual(price);
  });
});

test.for(['JPY', 'EUR', 'KWD'])(
  'the form’s text in %s comes to the same price, and so does what it sends',
  (currency) => {
    holds((given) => {
      const [order, terms] = build(given);
      const pricing = { ...terms, currency, timeZone: 'Europe/Madrid' };
      const typed = (minor) => toDecimal(minor, currency).replace('.', ',');
      const draft = {
        ...draftOf(null, pricing),
        address: order.address.text,
        pin: order.address,
        tip: typed(order.tip),
        lines: order.items.map(({ quantity, unitPrice, modifiers }) => ({
          ...blankLine(),
          name: 'Dish',
          quantity: String(quantity),
          price: typed(unitPrice),
          modifiers,
        })),
        charges: [
          {
            id: 'a',
            label: 'Regular',
            kind: 'discount',
            isPercent: true,
            amount: String(given.percentOff),
          },
          { id: 'b', label: 'Voucher', kind: 'discount', amount: typed(given.amountOff) },
        ],
      };
      const { total } = priceOrder(order, terms);
      expect(priceOf(draft, pricing).total).toBe(total);
      expect(priceOrder(contentOf(draft, pricing), terms).total).toBe(total);
    });
  },
);

test('halves round away from zero, however large the amount', () => {
  expect([percentOf(1005, 10), percentOf(-1005, 10), percentOf(1000, 8.875)]).toEqual([
    101, -101, 89,
  ]);
  expect(percentOf(999_999_999_995, 10)).toBe(100_000_000_000);
  expect(taxWithin(1100, 10)).toBe(100);
});

describe('zones', () => {
  const corner = (lat, lng) => ({ lat, lng });
  const ell = zone('ell', 100, {
    polygon: [corner(0, 0), corner(0, 2), corner(1, 2), corner(1, 1), corner(2, 1), corner(2, 0)],
  });
  const coded = zone('coded', 200, { postcodes: ['28004'] });
  const door = (text, lat = null, lng = null) => ({ text, lat, lng });

  test.for([
    [[ell], door('A', 0.5, 1.5), ell],
    [[ell], door('A', 1.5, 1.5), 'outside'],
    [[ell], door('A'), 'unknown'],
    [[coded, ell], door('Pez 3, 28004 Madrid', 0.5, 0.5), ell],
    [[coded, ell], door('Pez 3, 28004 Madrid'), coded],
    [[coded], door('Pez 3, 28005 Madrid'), 'outside'],
    [[zone('round', 0, { radiusKm: 3 })], door('A', 1, 1), 'unknown'],
  ])('case %#', ([zones, address, expected]) => {
    expect(zoneFor(zones, address, null)).toEqual(expected);
  });

  test.for([
    ['10 Brick Lane, London e1 6an', 'E1', true],
    ['10 Brick Lane, London E16AN', 'E1', true],
    ['10 Brick Lane, London E16AN', 'E1 6AN', true],
    ['1 Canada Square, E14 5AB', 'E1', false],
    ['10 Mile End, E1 4AA', 'E14', false],
    ['Flat E1, 3 High St, N1 7AA', 'E1', false],
    ['Flat E1, 3 High St, N1 7AA', 'N1', true],
    ['E1 Park Rd, Leeds LS1 4AB', 'E1', false],
    ['Suite 2000, 5 King St, Perth 6000', '2000', false],
    ['10001 Main St, Houston TX 77025', '10001', false],
    ['5 W 31st St, New York NY 10001-4414', '10001', true],
    ['Damrak 1, 1012LG Amsterdam', '1012', true],
    ['Damrak 10-12, Utrecht', '1012', false],
    ['Storgatan 1, 114 55 Stockholm', '11455', true],
    ['290 Bremner Blvd, M5V3L9', 'm5v', true],
  ])('“%s” in %s is %s', ([address, postcode, isIn]) => {
    expect(hasPostcode(address, [postcode])).toBe(isIn);
  });
});

describe('opening hours', () => {
  const hours = {
    timeZone: 'Europe/Madrid',
    openingHours: [{ weekday: 5, opens: '23:10', closes: '03:30' }],
  };

  test.for([
    ['2026-03-07T23:09+01:00', false],
    ['2026-03-07T23:10+01:00', true],
    ['2026-03-08T03:30+01:00', true],
    ['2026-03-08T03:31+01:00', false],
    ['2026-03-08T23:30+01:00', false],
  ])('a Saturday night’s hours at %s', ([time, isOpen]) => {
    expect(isOpenAt(Date.parse(time), hours)).toBe(isOpen);
  });

  test('the night on which the clocks go forward has four slots fewer', () => {
    expect(slotsOn('2026-03-21', hours, 0)).toHaveLength(18);
    expect(slotsOn('2026-03-28', hours, 0)).toHaveLength(14);
  });

  test('no slot is sooner than the kitchen can manage', () => {
    const [first] = slotsOn('2026-03-21', hours, Date.parse('2026-03-22T00:01+01:00'));
    expect(first).toBe(Date.parse('2026-03-22T00:15+01:00'));
  });
});
