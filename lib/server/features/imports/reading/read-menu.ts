import { MAX_IMPORT_DISHES, MAX_MENU_EXPORT_ROWS } from '@/lib/api/limits';
import type { Layout } from './headings';
import { MENU_LAYOUT } from './menu-layout';
import { overLimit } from './messages';
import { plainDishes } from './read-dishes';
import { exportedEntries, MENU_EXPORT_LAYOUT, type MenuEntry } from './read-menu-export';
import type { Reader } from './sheet';

export const MENU_READER: Reader<Layout, MenuEntry> = {
  layouts: [MENU_LAYOUT, MENU_EXPORT_LAYOUT],
  read(sheet) {
    const { isExport } = sheet.layout;
    const limit = isExport ? MAX_MENU_EXPORT_ROWS : MAX_IMPORT_DISHES;
    if (sheet.rows.length > limit)
      return overLimit('dishes', `A menu must have at most ${limit.toLocaleString('en')} rows.`);
    return isExport ? exportedEntries(sheet) : plainDishes(sheet);
  },
};
