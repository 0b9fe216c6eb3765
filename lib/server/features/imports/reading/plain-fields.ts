import type { Layout } from './headings';

const list = (headings: string): string[] => headings.split(/,\s+/);

export const DISH_HEADINGS = list(
  `item, dish, product, plato, producto, artículo, item name, dish name, product name, menu item,
  nombre del producto, nombre del plato, items`,
);

export const PRICE_HEADINGS = list(
  `unit price, price, precio, precio unitario, item price, product price, price each, price per unit,
  pvp`,
);

/** These surely mean a line's total. The others of that field may as well mean the order's. */
export const LINE_TOTAL_HEADINGS = list('line total, item total, line amount, total línea');

const WHEN = ['delivery', 'pickup', 'collection', 'due', 'promised', 'event'];

export const PLAIN_FIELDS: Layout['fields'] = {
  order: {
    headings: list(
      `order, order id, order number, order no, pedido, order nr, order num, order ref, order reference,
      n pedido, nº pedido, nº de pedido, número de pedido, id pedido, ticket, nº ticket, ticket no, transaction id`,
    ),
    isRequired: true,
  },
  item: { headings: DISH_HEADINGS, isRequired: true },
  quantity: {
    headings: list('quantity, qty, cantidad, unidades, item quantity, units, cant, uds'),
  },
  unit_price: { headings: PRICE_HEADINGS, holds: 'amount' },
  line_total: {
    headings: [
      ...LINE_TOTAL_HEADINGS,
      ...list('total, total price, total amount, amount, importe, subtotal'),
    ],
    holds: 'amount',
  },
  order_total: {
    headings: list('order total, grand total, total pedido, total del pedido, total'),
    holds: 'amount',
  },
  customer: { headings: list('customer, customer name, name, cliente, nombre, client') },
  phone: {
    headings: list('phone, telephone, tel, teléfono, phone number, customer phone, mobile, móvil'),
  },
  address: { headings: list('address, dirección, delivery address, dirección de entrega') },
  promised_at: {
    headings: [
      ...list('promised at, promised, promised for, due'),
      ...WHEN.flatMap((word) => [`${word} date`, `${word} day`]),
      ...list(
        'fecha de entrega, fecha entrega, fecha de recogida, date, fecha, date time, fecha y hora, day, día',
      ),
    ],
    holds: 'time',
  },
  promised_time: {
    headings: [
      ...WHEN.map((word) => `${word} time`),
      ...list('hora de entrega, hora entrega, hora de recogida, time, hora, time slot, slot'),
    ],
    holds: 'time',
  },
  placed_at: {
    headings: list(
      'placed at, order date, created at, created, ordered at, date ordered, fecha de pedido, fecha del pedido',
    ),
    holds: 'time',
  },
  placed_time: { headings: list('order time, hora de pedido, hora del pedido'), holds: 'time' },
  modifiers: { headings: list('modifiers, options, opciones, extras') },
  line_notes: { headings: list('line notes, item notes, item note') },
  notes: { headings: list('notes, note, notas, order notes, comments, observaciones') },
  allergy_note: { headings: list('allergy note, allergy, allergies, alergia, alergias') },
  sku: { headings: ['sku'] },
  status: { headings: list('status, estado, order status') },
};
