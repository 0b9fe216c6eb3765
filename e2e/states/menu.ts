import { LONG } from '../support/crowded-shop';
import { settings } from './settings';
import { choose, fill, pick, press } from './steps';

const menu = settings('menu');
const edit = press('common.editThing');
const more = press('menu.more');
const categories = choose('menu.views.categories');
const groups = choose('menu.views.groups');
const priceBySize = (page) => page.getByRole('dialog').getByRole('checkbox').first().check();

export const MENU = {
  dishes: menu(),
  'a dish': menu([edit, press('menu.addOption')], 'menu/DraftDialog'),
  'leaving a dish unsaved': menu(
    [press('menu.add'), fill('common.name', LONG.dish), press('common.close')],
    'menu/DraftDialog',
  ),
  'a dish’s actions': menu([more]),
  'moving a dish': menu([more, pick('menu.move')], 'menu/DishList'),
  'removing a dish': menu([more, pick('common.remove')], 'menu/DishList'),
  categories: menu([categories]),
  'renaming a category': menu([categories, press('menu.renameThing')], 'menu/CategoryList'),
  'option groups': menu([groups]),
  'an option group': menu([groups, edit, priceBySize], 'menu/DraftDialog'),
};
