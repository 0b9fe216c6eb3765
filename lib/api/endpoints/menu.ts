import { z } from 'zod';
import * as menu from '../menu';
import * as input from '../menu-input';
import { exportQuery } from '../reports';
import type { Endpoint } from './endpoint';

export const menuApi = {
  list: {
    method: 'GET',
    path: '/locations/{slug}/menu',
    summary: 'Get the menu',
    access: 'work',
    reply: menu.menu,
  },
  add: {
    method: 'POST',
    path: '/locations/{slug}/menu',
    summary: 'Add a dish',
    access: 'manage',
    body: input.newMenuItem,
    reply: menu.menuItemDto,
    creates: true,
  },
  edit: {
    method: 'PATCH',
    path: '/locations/{slug}/menu/{id}',
    summary: 'Change a dish',
    access: 'manage',
    body: input.menuItemEdit,
    reply: menu.menuItemDto,
  },
  remove: {
    method: 'DELETE',
    path: '/locations/{slug}/menu/{id}',
    summary: 'Remove a dish',
    access: 'manage',
  },
  setSoldOut: {
    method: 'PUT',
    path: '/locations/{slug}/menu/{id}/sold-out',
    summary: 'Mark a dish sold out until a time',
    access: 'work',
    body: input.soldOut,
    reply: menu.menuItemDto,
  },
  setOrder: {
    method: 'PUT',
    path: '/locations/{slug}/menu-order',
    summary: 'Set the order of categories and dishes',
    access: 'manage',
    body: input.menuOrder,
  },
  renameCategory: {
    method: 'POST',
    path: '/locations/{slug}/menu-categories/rename',
    summary: 'Rename a category, or merge it into another',
    access: 'manage',
    body: input.categoryRename,
  },
  export: {
    method: 'GET',
    path: '/locations/{slug}/exports/menu.csv',
    summary: 'Export the menu, as a file that imports back',
    access: 'manage',
    query: z.object({ decimal: exportQuery.shape.decimal }),
    reply: z.string(),
    mediaType: 'text/csv',
  },
  listGroups: {
    method: 'GET',
    path: '/locations/{slug}/option-groups',
    summary: 'List option groups',
    access: 'work',
    reply: menu.optionGroupList,
  },
  addGroup: {
    method: 'POST',
    path: '/locations/{slug}/option-groups',
    summary: 'Add a group of options that dishes can share',
    access: 'manage',
    body: input.newOptionGroup,
    reply: menu.optionGroupDto,
    creates: true,
  },
  editGroup: {
    method: 'PATCH',
    path: '/locations/{slug}/option-groups/{id}',
    summary: 'Change an option group',
    access: 'manage',
    body: input.optionGroupEdit,
    reply: menu.optionGroupDto,
  },
  removeGroup: {
    method: 'DELETE',
    path: '/locations/{slug}/option-groups/{id}',
    summary: 'Remove an option group, and take it off its dishes',
    access: 'manage',
  },
  setOptionSoldOut: {
    method: 'PUT',
    path: '/locations/{slug}/option-groups/{id}/options/{optionId}/sold-out',
    summary: 'Mark an option sold out until a time',
    access: 'work',
    body: input.soldOut,
    reply: menu.optionGroupDto,
  },
} as const satisfies Record<string, Endpoint>;
