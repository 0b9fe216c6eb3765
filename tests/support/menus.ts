import { must } from './api-client';

export const SIZES = [
  { name: 'Small', price: 800 },
  { name: 'Large', price: 1200 },
];

export const TOPPINGS = {
  name: 'Toppings',
  min: 0,
  max: 3,
  options: [
    { name: 'Ham', unitPrice: 100, pricesBySize: { Large: 150 } },
    { name: 'Olives', unitPrice: 50 },
  ],
};

export const menuOf = (shop) => must(shop.get('/menu'));

export const addGroup = (shop, fields) =>
  must(shop.post('/option-groups', { ...TOPPINGS, ...fields }));

export const addPizza = (shop, group, fields) =>
  must(shop.post('/menu', { name: 'Pizza', sizes: SIZES, optionGroupIds: [group.id], ...fields }));
