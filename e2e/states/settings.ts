import { must } from '../../tests/support/api-client';
import { openShop, unique } from '../../tests/support/shop';
import { LONG } from '../support/crowded-shop';
import { click, fill, press, see, statesOf, words } from './steps';

export const settings = (name) => statesOf(`/l/[slug]/settings/${name}`);
const [channels, files, keys, locations, people, printers, screens, webhooks] =
  'channels import keys locations people printers screens webhooks'.split(' ').map(settings);

const submit = click('[role=dialog] [type=submit]');
const seeWords = (key) => (page) => page.getByText(words(key)).first().waitFor();

const upload =
  (...rows) =>
  (page) =>
    page
      .locator('[type=file]')
      .first()
      .setInputFiles({
        name: `${LONG.thing}.csv`,
        mimeType: 'text/csv',
        buffer: Buffer.from(rows.join('\n')),
      });

/** Someone whose password a manager elsewhere chose needs a new one here. */
async function addPersonFromElsewhere(page, scene) {
  const manager = await (await openShop(scene.owner)).person('manager');
  const username = unique('cook');
  await must(manager.post('/people', { username, password: 'a good password', role: 'kitchen' }));
  await page.locator('[name=username]').fill(username);
}

export const SETTINGS = {
  'the restaurant': statesOf('/l/[slug]/settings')(),
  locations: locations(),
  'a new location': locations([press('settings.locations.add')], 'settings/LocationsSettings'),
  people: people(),
  'a new person': people([press('settings.people.add')], 'settings/PeopleSettings'),
  'a person': people([press('common.editThing')], 'settings/PeopleSettings'),
  'a person who needs a password': people(
    [
      press('settings.people.add'),
      addPersonFromElsewhere,
      submit,
      seeWords('settings.people.needsPasswordHelp'),
    ],
    'settings/PeopleSettings',
  ),
  'removing a person': people([press('common.removeThing')], 'settings/RemoveButton'),
  screens: screens(),
  'a new screen': screens([press('screens.add')], 'settings/ScreenSettings'),
  pairing: screens([press('screens.pair')], 'settings/PairDialog'),
  'a pairing code': screens(
    [press('screens.pair'), submit, see('[data-pairing-code]')],
    'settings/PairDialog',
  ),
  printers: printers(),
  'a printer': printers([press('common.editThing')], 'settings/PrinterSettings'),
};

export const CONNECTIONS = {
  keys: keys(),
  'a new key': keys([press('settings.keys.add')], 'settings/KeySettings'),
  'an issued key': keys(
    [
      press('settings.keys.add'),
      fill('common.name', LONG.thing),
      submit,
      seeWords('settings.keys.shownOnce'),
    ],
    'settings/KeySettings',
  ),
  channels: channels(),
  'a new channel': channels([press('channels.add')], 'channels/ChannelSettings'),
  'a channel': channels([press('common.open')], 'channels/ChannelDialog'),
  webhooks: webhooks(),
  'a webhook’s log': webhooks([press('webhooks.log')], 'channels/WebhookSettings'),
  'a new webhook': webhooks([press('webhooks.add')], 'channels/WebhookSettings'),
  'a webhook’s secret': webhooks(
    [
      press('webhooks.add'),
      fill('webhooks.url', ({ receiver }) => receiver.origin),
      submit,
      seeWords('webhooks.shownOnce'),
    ],
    'channels/WebhookSettings',
  ),
  imports: files(),
  'a file’s preview': files([
    upload(
      'Order,Item,Qty,Date,Waiter',
      `1,${LONG.dish},2,2031-03-14,Jo`,
      `2,${LONG.dish},2,2019-08-03 20:25,Jo`,
    ),
    see('main dd'),
  ]),
};
