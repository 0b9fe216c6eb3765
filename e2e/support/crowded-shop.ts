import { SCREEN_VIEWS } from '../../lib/domain/screen-views';
import { must } from '../../tests/support/api-client';
import { mockPrinter } from '../../tests/support/mock-printer';
import { mockService } from '../../tests/support/mock-service';
import { openShop, unique } from '../../tests/support/shop';
import { connectTwilio } from '../../tests/support/mock-texts';

export const LONG = {
  place: 'Pizzería Napolitana de la Abuela Concepción',
  dish: 'Pizza cuatro estaciones con borde relleno de queso',
  size: 'Familiar extragrande',
  option: 'Pimientos del piquillo asados a la leña',
  group: 'Ingredientes adicionales de temporada',
  category: 'Especialidades de la casa al horno de leña',
  station: 'Horno de leña del patio',
  person: 'María de los Ángeles Fernández-Villaverde',
  rider: 'Juan Francisco Echevarría de la Torre',
  partner: 'Repartos Metropolitanos a Domicilio',
  address: 'Avenida de Nuestra Señora de Valverde 128, escalera izquierda, 7.º B',
  note: 'Frutos secos, marisco y sésamo: usar utensilios limpios y avisar al repartidor',
  zone: 'Urbanizaciones del norte y polígono industrial',
  thing: 'Mostrador de recogida junto a la entrada principal',
};
export const PHONE_NUMBER = '+34 600 123 456';
const CENTRE = { lat: 40.42, lng: -3.7 };

const numbered = (name, count) => Array.from({ length: count }, (_, n) => `${name} ${n + 1}`);
const OPTIONS = numbered(LONG.option, 14);
const DISHES = numbered(LONG.dish, 25);

const ORDER = {
  partnerName: LONG.partner,
  customer: { name: LONG.person, phone: PHONE_NUMBER },
  address: { text: LONG.address, instructions: LONG.note, lat: 40.43, lng: -3.69 },
  notes: LONG.note,
  allergyNote: LONG.note,
  payment: { method: 'CASH', tendered: 200_000 },
  items: DISHES.map((name, index) => ({
    name,
    quantity: 2,
    unitPrice: 1250,
    modifiers: index === 0 ? OPTIONS.map((name) => ({ name, kind: 'ADD', unitPrice: 150 })) : [],
  })),
};

async function enterMenu(shop) {
  const options = OPTIONS.map((name) => ({ name, unitPrice: 150 }));
  const group = await must(shop.post('/option-groups', { name: LONG.group, min: 0, options }));
  const sizes = numbered(LONG.size, 3).map((name) => ({ name, price: 1250 }));
  await shop.menu(
    ...DISHES.map((name, index) => ({
      name,
      category: `${LONG.category} ${(index % 4) + 1}`,
      station: `${LONG.station} ${(index % 3) + 1}`,
      ...(index === 0 && { sizes, optionGroupIds: [group.id], price: undefined }),
    })),
  );
}

async function takeOrders(shop, rider) {
  const orders = {};
  for (const status of ['DELIVERED', 'CANCELLED', 'RECEIVED', 'CONFIRMED', 'PREPARING', 'READY'])
    orders[status] = await shop.order(status, ORDER);
  const assigned = async () => shop.assign(await shop.order('READY', ORDER), rider);
  await shop.advance(await assigned(), 'DELIVERED');
  orders.PICKED_UP = await shop.advance(await assigned(), 'PICKED_UP');
  await must(rider.report(orders.PICKED_UP, 'undelivered', { note: LONG.note }));
  const { id, version, items } = await assigned();
  orders.unfinished = await must(
    shop.patch(`/orders/${id}`, { version, items: [...items, { name: LONG.dish, quantity: 1 }] }),
  );
  return orders;
}

/** A location with one of everything, long names, and orders of 25 lines and 14 options. */
export async function openCrowdedShop(owner) {
  const shop = await openShop(owner, { name: LONG.place });
  const add = (path, body) => must(shop.post(path, body));
  const [printer, receiver] = [await mockPrinter(), await mockService()];
  await must(shop.patch('', CENTRE));
  await must(shop.put('/busy', { extraMinutes: 30 }));
  const openingHours = [0, 1, 2, 3, 4, 5, 6].flatMap((weekday) => [
    { weekday, opens: '12:00', closes: '16:00' },
    { weekday, opens: '19:30', closes: '01:00' },
  ]);
  await must(shop.patch('', { openingHours, taxPercent: 10 }));
  await enterMenu(shop);
  await add('/zones', { name: `${LONG.zone} 1`, fee: 250, minimum: 1500, radiusKm: 3 });
  await add('/zones', { name: `${LONG.zone} 2`, fee: 450, postcodes: numbered('2803', 9) });
  await add('/printers', { name: LONG.thing, isAuto: false, ...printer.address });
  await add('/webhooks', { url: `${receiver.origin}/${'pedidos-del-restaurante/'.repeat(4)}` });
  await add('/keys', { name: LONG.thing, role: 'intake' });
  for (const kind of ['woocommerce', 'shopify'])
    await add('/channels', { kind, name: LONG.partner });
  const person = { name: LONG.person, username: unique('maria'), password: 'a good password' };
  await add('/people', { ...person, role: 'operator' });
  const screens = {};
  for (const view of SCREEN_VIEWS)
    screens[view] = await add('/screens', { name: `${LONG.thing} ${view}`, view });
  const rider = await shop.rider(LONG.rider);
  await shop.rider(`${LONG.rider} hijo`);
  const orders = await takeOrders(shop, rider);
  // After the orders, so that no text arrives while a page is being inspected.
  await connectTwilio(shop, {
    language: 'es',
    countries: ['ES', 'GB', 'VC'],
    occasions: { late: { isOn: false } },
  });

  function close() {
    printer.switchOff();
    receiver.close();
  }
  const empty = await openShop(owner, { name: `${LONG.place} 2` });
  return { shop, empty, owner, orders, rider, screens, receiver, close };
}
