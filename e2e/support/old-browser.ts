import { owners } from '../../scripts/browser-check/built-ins.js';
import { isLacked, partsOf } from '../../scripts/browser-check/support.js';

const lackedPartsOf = (owner) =>
  partsOf(owner)
    .filter(([, part]) => isLacked(part))
    .map(([name]) => name);

const LACKED = [...owners].map(([path, owner]) => ({
  path,
  members: lackedPartsOf(owner),
  // MDN counts Iterator as old, because its prototype is. Only the global name is new.
  isWhole: isLacked(owner) || path === 'Iterator',
}));

/** Runs in the page. */
function remove(lacked) {
  const find = (names) => names.reduce((object, name) => object?.[name], window);
  for (const { path, members, isWhole } of lacked) {
    const names = path.split('.');
    const owner = path === 'Window' ? window : find(names);
    if (!owner) continue;
    for (const member of members) {
      // Only the web's static members are marked as such, and not the language's.
      Reflect.deleteProperty(Object(owner), member.replace(/_static$/, ''));
      Reflect.deleteProperty(Object(owner.prototype), member);
    }
    if (isWhole) Reflect.deleteProperty(find(names.slice(0, -1)), names.at(-1));
  }
}

/** Deletes every built-in that, by MDN's data, one of the oldest supported browsers lacks. */
export const removeNewerBuiltIns = (page) => page.context().addInitScript(remove, LACKED);

/** Makes every declaration with a newer colour function invalid, as it is in Safari 15.4. */
export const removeNewerColours = (page) =>
  page.context().route('**/*.css', async (route) => {
    const response = await route.fetch();
    const body = (await response.text()).replace(/(?:color-mix|light-dark)\(/g, 'unknown(');
    await route.fulfill({ response, body });
  });
