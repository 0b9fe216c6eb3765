import { settings } from './settings';
import { choose, press, statesOf, words } from './steps';

const zones = settings('zones');
const addZone = press('zones.add');

async function drawCorners(page) {
  for (const [x, y] of [
    [80, 80],
    [240, 80],
    [160, 220],
  ])
    await page.locator('.leaflet-container').last().click({ position: { x, y } });
}

export const PRICING = {
  zones: zones(),
  'a drawn zone': zones([addZone, choose('zones.kinds.polygon'), drawCorners]),
  'a zone by radius': zones([addZone, choose('zones.kinds.radiusKm')]),
  'a zone by postcodes': zones([press(/^Editar.* 2$/)]),
  tax: settings('tax')(),
  'dispatch settings': settings('dispatch')(),
  'opening hours': settings('hours')(),
};

const inNewShop = (path) =>
  statesOf(`/l/[slug]/${path}`, ({ empty }) => `/l/${empty.slug}/${path}`);
const firstSteps = (page) => page.getByLabel(words('firstSteps.title')).waitFor();

export const FIRST_STEPS = Object.fromEntries(
  ['board', 'settings/menu', 'settings/zones'].map((path) => [
    `an empty ${path.replace('settings/', '')} page`,
    inNewShop(path)([firstSteps]),
  ]),
);
