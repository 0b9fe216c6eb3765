import { must } from './api-client';

export const TOPPINGS =
  'Ham,Mushrooms,Pepperoni,Anchovies,Red onion,Artichokes,Pineapple,Gorgonzola,Olives,Jalapeños,Tuna,Rocket'.split(
    ',',
  );

const sizes = (small) => [
  { name: 'Small', price: small },
  { name: 'Medium', price: small + 200 },
  { name: 'Large', price: small + 400 },
];

/** Two pizzas in three sizes with toppings, a salad that needs a dressing, and two plain dishes. */
export async function enterPizzeria(shop) {
  const group = (body) => must(shop.post('/option-groups', body));
  const toppings = await group({
    name: 'Toppings',
    min: 0,
    max: 3,
    options: [
      { name: 'Basil', unitPrice: 0, isDefault: true },
      ...TOPPINGS.map((name) => ({ name, unitPrice: 100, pricesBySize: { Large: 150 } })),
    ],
  });
  const dressing = await group({
    name: 'Dressing',
    min: 1,
    max: 1,
    options: [
      { name: 'Vinaigrette', unitPrice: 0 },
      { name: 'Caesar', unitPrice: 50 },
    ],
  });
  const pizza = { category: 'Pizzas', optionGroupIds: [toppings.id], price: undefined };
  await shop.menu(
    { ...pizza, name: 'Margherita', sizes: sizes(800) },
    { ...pizza, name: 'Diavola', sizes: sizes(900) },
    { name: 'Salad', category: 'Sides', price: 600, optionGroupIds: [dressing.id] },
    { name: 'Fries', category: 'Sides', price: 350 },
    { name: 'Cola', category: 'Drinks', price: 250 },
  );
  return { toppings, dressing };
}
