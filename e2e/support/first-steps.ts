import { expect } from '@playwright/test';
import { button } from './board';

// These tap, so the page needs `hasTouch`. They read the English screens.

export const zoneMap = (page) => page.getByRole('group', { name: 'Map of the zones' });

/** Corners as shares of the map's width and height. These take in the restaurant, in the middle. */
export const SQUARE = [
  [0.2, 0.2],
  [0.75, 0.2],
  [0.75, 0.8],
  [0.2, 0.8],
];

export async function tapMap(page, [across, down]) {
  const { width, height } = await zoneMap(page).boundingBox();
  await zoneMap(page).tap({ position: { x: width * across, y: height * down } });
}

/** Opens a page of the current location with its form for adding, unless a link has just done so. */
async function openForm(page, path, action) {
  if (page.url().endsWith(`/${path}?add`)) return;
  await page.goto(page.url().replace(/(\/l\/[^/]+)\/.*/, `$1/${path}`));
  await expect(page.locator('[data-connection=live]')).toBeAttached();
  await button(page, action).tap();
}

/**
 * Give `radius`, `postcodes` or `corners`, and amounts as typed. `pin`, as "lat, lng", first places
 * a restaurant that is not on the map.
 */
export async function addZone(
  page,
  { name, fee = '', minimum = '', pin, radius, postcodes, corners = SQUARE },
) {
  await openForm(page, 'settings/zones', 'Add a zone');
  const form = page.getByRole('form', { name: 'Add a zone' });
  await form.getByLabel('Name').fill(name);
  if (pin) {
    await button(page, 'Place the restaurant').tap();
    await page.getByLabel(/paste coordinates/).fill(pin);
    await button(page, 'Find').tap();
    await button(page, 'Save the pin').tap();
    await expect(zoneMap(page).getByText('Restaurant')).toBeVisible();
  }
  if (radius) {
    await form.getByRole('radio', { name: 'Radius' }).tap();
    await form.getByLabel(/^Radius in/).fill(radius);
  } else if (postcodes) {
    await form.getByRole('radio', { name: 'Postcodes' }).tap();
    await form.getByLabel('Postcode', { exact: true }).fill(postcodes.join(', '));
  } else {
    for (const corner of corners) await tapMap(page, corner);
  }
  await form.getByLabel('Delivery fee').fill(fee);
  await form.getByLabel('Minimum order').fill(minimum);
  await button(form, 'Save').tap();
  await expect(button(page, `Edit ${name}`)).toBeVisible();
}

/** Resolves to the link for the rider's phone. */
export async function addRider(page, name) {
  await openForm(page, 'dispatch', 'Add a rider');
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Name').fill(name);
  await button(dialog, 'Add').tap();
  const link = await dialog.getByLabel('Link', { exact: true }).inputValue();
  await button(dialog, 'Close').tap();
  return link;
}
