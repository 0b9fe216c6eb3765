import { describe, expect } from 'vitest';
import { test } from '../support/server-test';
import { connect, glovoOrder, readAs, shopifyOrder, wooOrder } from '../support/vendors';

describe('WooCommerce', () => {
  const read = (shop, fields) => readAs(shop, 'woocommerce', wooOrder(fields));

  test('an order is keyed by id, in UTC, with entities decoded and prices rounded', async ({
    shop,
  }) => {
    expect(await read(shop)).toMatchObject({
      externalId: '501',
      displayNumber: 'W-501',
      placedAt: '2026-03-01T18:00:00.000Z',
      customer: { name: 'Ana Ruiz', phone: '555 0101' },
      address: { text: '9 Bill Road', lat: null },
      notes: null,
      items: [{ name: 'Fish & chips', quantity: 3, unitPrice: 333 }],
      total: 1250,
      payment: { method: 'CASH' },
    });
  });

  test('options use their display form, hide private keys, and need not be text', async ({
    shop,
  }) => {
    const meta_data = [
      { key: 'pa_size', value: 'l', display_key: 'Size', display_value: 'Large' },
      { key: '_stock', value: '1' },
      { key: 'Extras', value: ['Egg', { n: 2 }] },
    ];
    const { items } = await read(shop, {
      line_items: [{ name: 'Soup', quantity: 1, price: 1.005, meta_data }],
    });
    expect(items).toMatchObject([
      { unitPrice: 101, modifiers: [{ name: 'Size: Large' }, { name: 'Extras: Egg, 2' }] },
    ]);
  });

  test.for(['local_pickup', 'local_pickup:3', 'pickup_location'])(
    '%s is a collection',
    async (method_id, { shop }) => {
      expect((await read(shop, { shipping_lines: [{ method_id }] })).type).toBe('COLLECTION');
    },
  );

  test.for([
    ...['pending', 'on-hold', 'failed'].map((status) => [status, undefined]),
    ['completed', 'DELIVERED'],
    ...['cancelled', 'refunded', 'trash'].map((status) => [status, 'CANCELLED']),
    ['in-the-oven', 'RECEIVED'],
  ])('the status %s gives %s', async ([status, ours], { shop }) => {
    expect((await read(shop, { status }))?.status).toBe(ours);
  });

  test('a bundle inside a composite is one dish, with each part priced for one unit', async ({
    shop,
  }) => {
    const sauce = { meta_data: [{ key: 'Sauce', value: 'Mild' }] };
    const line_items = [
      { id: 3, name: 'Wings', quantity: 4, subtotal: '6.00', bundled_by: '2', ...sauce },
      { id: 1, name: 'Feast', quantity: 2, subtotal: '20.00', bundled_by: '' },
      { id: 2, name: 'Sides', quantity: 2, subtotal: '0.00', composite_parent: 1 },
      { id: 4, name: 'Cola', quantity: 1, subtotal: '2.00', bundled_by: 99 },
      { id: 5, name: 'Odd', quantity: 1, subtotal: '1.00', bundled_by: 5 },
    ];
    const modifiers = [{ name: '2× Wings (Sauce: Mild)', unitPrice: 300 }, { name: 'Sides' }];
    expect(await read(shop, { line_items, shipping_lines: [], total: undefined })).toMatchObject({
      items: [{ name: 'Feast', quantity: 2, modifiers }, { name: 'Cola' }, { name: 'Odd' }],
      total: 2900,
    });
  });

  test('a variation finds its dish’s station, and loses nothing of its name', async ({ shop }) => {
    await shop.menu({ name: 'Pizza', station: 'Oven' });
    const meta_data = [{ key: 'pa_size', display_key: 'Size', display_value: 'Large' }];
    const pizza = {
      name: 'Pizza - Large, Thin',
      parent_name: 'Pizza',
      sku: 'P-L',
      quantity: 1,
      meta_data,
    };
    expect((await read(shop, { line_items: [pizza] })).items).toMatchObject([
      { name: 'Pizza', station: 'Oven', modifiers: [{ name: 'Thin' }, { name: 'Size: Large' }] },
    ]);
  });

  test('the unsigned ping gets exactly 200, and the secret is letters and digits', async ({
    shop,
  }) => {
    const { vendor, webhookUrl, secret } = await connect(shop, 'woocommerce');
    expect((await vendor.post(webhookUrl, 'webhook_id=12')).status).toBe(200);
    expect(secret).toMatch(/^[A-Za-z0-9]{32}$/);
  });

  test('a repeated delivery id hides no order, and a deletion holds only an id', async ({
    shop,
  }) => {
    const woo = await connect(shop, 'woocommerce');
    for (const id of [1, 2]) await woo.send('order.created', wooOrder({ id }));
    await woo.send('order.deleted', { id: 1 });
    expect(
      (await woo.orders()).map(({ externalId, status }) => externalId + status).sort(),
    ).toEqual(['1CANCELLED', '2RECEIVED']);
  });
});

describe('Shopify', () => {
  const read = (shop, fields) => readAs(shop, 'shopify', shopifyOrder(fields));

  test('an id above 2^53 is exact, and coordinates may be text', async ({ shop }) => {
    expect(await read(shop)).toMatchObject({
      externalId: '9007199254740993',
      displayNumber: '1042',
      customer: { name: 'Ana Ruiz', phone: '555 0102' },
      address: { lat: 40.42, lng: -3.7 },
      items: [{ name: 'Pizza', quantity: 2, unitPrice: 950, modifiers: [{ name: 'Large' }] }],
      total: 1900,
      payment: { method: 'PREPAID' },
    });
  });

  test('current quantities and totals win, and no address means collection', async ({ shop }) => {
    const line_items = [
      {
        title: 'Pizza',
        quantity: 2,
        current_quantity: 1,
        price: '9.50',
        properties: [{ name: 'Base', value: 'Thin' }],
      },
      { title: 'Cola', quantity: 1, current_quantity: 0 },
    ];
    const owed = {
      financial_status: 'pending',
      total_outstanding: '9.50',
      payment_gateway_names: ['Cash on Delivery (COD)'],
    };
    expect(
      await read(shop, {
        line_items,
        current_total_price: '9.50',
        shipping_address: null,
        phone: '555 0104',
        ...owed,
      }),
    ).toMatchObject({
      type: 'COLLECTION',
      customer: { phone: '555 0104' },
      items: [{ quantity: 1, modifiers: [{ name: 'Base: Thin' }] }],
      total: 950,
      payment: { method: 'CASH' },
    });
  });

  test('its test is shown to have arrived, and makes no order', async ({ shop }) => {
    const shopify = await connect(shop, 'shopify', { secret: 'from Shopify' });
    await shopify.send('orders/create', shopifyOrder({ cancelled_at: '2026-03-01T19:00:00Z' }), {
      'X-Shopify-Test': 'true',
    });
    expect([await shopify.orders(), await shopify.deliveries()]).toMatchObject([
      [],
      [{ status: 'test' }],
    ]);
  });
});

describe('Glovo', () => {
  const read = (shop, fields) => readAs(shop, 'glovo', glovoOrder(fields));

  test('"dispatched" is a new order, known by its pick-up code, whose courier pays at the counter', async ({
    shop,
  }) => {
    expect(
      await read(shop, {
        allergy_info: 'Nuts',
        special_requirements: 'Hot',
        cutlery_requested: true,
      }),
    ).toMatchObject({
      status: 'RECEIVED',
      displayNumber: '042',
      courierName: 'Kim',
      placedAt: '2026-03-01T18:00:00.000Z',
      promisedAt: '2026-03-01T18:20:00.000Z',
      customer: { phone: null },
      allergyNote: 'Nuts',
      notes: 'Hot\nCutlery',
      items: [
        {
          quantity: 2,
          unitPrice: 950,
          modifiers: [{ name: '2× Cheese', unitPrice: 200 }, { name: 'Cola' }],
        },
      ],
      total: 2300,
      payment: { method: 'CASH' },
      amountDue: 2300,
    });
  });

  test('when we deliver, the customer’s address and cash come too', async ({ shop }) => {
    const ours = {
      delivery_address: { label: '5 High Street', latitude: 40.42, longitude: -3.7 },
      delivery_fee: 200,
      total_customer_to_pay: 2500,
      customer_cash_payment_amount: 5000,
    };
    expect(await read(shop, ours)).toMatchObject({
      courierName: null,
      address: { lat: 40.42 },
      total: 2500,
      payment: { method: 'CASH', tendered: 5000 },
    });
  });

  test('times are optional, and without an offset are the restaurant’s', async ({ shop }) => {
    const fields = {
      order_time: undefined,
      utc_offset_minutes: undefined,
      estimated_pickup_time: '2026-07-01 19:20:30',
      is_picked_up_by_customer: true,
    };
    expect(await read(shop, fields)).toMatchObject({
      type: 'COLLECTION',
      promisedAt: '2026-07-01T17:20:30.000Z',
    });
  });

  test('the token may come with Bearer, and a pick-up code may repeat', async ({ shop }) => {
    const glovo = await connect(shop, 'glovo');
    await glovo.send('dispatched', glovoOrder());
    await glovo.send('dispatched', glovoOrder({ order_id: '7002' }), {
      Authorization: `Bearer ${glovo.secret}`,
    });
    expect(await glovo.orders()).toHaveLength(2);
  });
});
