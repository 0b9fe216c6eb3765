// Which names in a script mean a built-in that some target lacks, by MDN's data.
import { createRequire } from 'node:module';
import { isLacked, mdn, partsOf } from './support.js';

/** @typedef {import('./support.js').Feature} Feature */

/** @type {Record<string, string[]>} */
const POLYFILLED = createRequire(import.meta.url)('../../lib/client/polyfills/features.json');

/** @type {Record<string, string>} */
const INTERFACE_OF = {
  crypto: 'Crypto',
  document: 'Document',
  history: 'History',
  navigator: 'Navigator',
  performance: 'Performance',
  screen: 'Screen',
};

const builtIns = mdn.javascript.builtins;
/** Each built-in object, class and interface, by its global name. */
export const owners = new Map([
  ...partsOf(mdn.api),
  ...partsOf(builtIns),
  ...partsOf(builtIns?.Intl).map(([name, part]) => /** @type {const} */ ([`Intl.${name}`, part])),
]);

/**
 * @param {string} owner
 * @param {string} member
 * @returns {boolean}
 */
function isPolyfilled(owner, member) {
  return [owner, `${owner}.prototype`].some((path) => POLYFILLED[path]?.includes(member));
}

/**
 * @param {string} name
 * @returns {boolean}
 */
export function isLackedGlobal(name) {
  return !(name in POLYFILLED) && isLacked(owners.get(name) ?? mdn.api.Window?.[name]);
}

/**
 * @param {string} global Such as `Promise` or `navigator`.
 * @param {string} member
 * @returns {boolean}
 */
export function isLackedMember(global, member) {
  const name = INTERFACE_OF[global] ?? global;
  const parts = new Map(partsOf(owners.get(name)));
  return (
    !isPolyfilled(name, member) && isLacked(parts.get(`${member}_static`) ?? parts.get(member))
  );
}

/** A script does not say what its objects are, so a name counts only if no older built-in has it. */
const lackedMethods = new Set();
const knownMethods = new Set();
for (const [name, owner] of owners) {
  if (isLacked(owner)) continue;
  for (const [member, feature] of partsOf(owner)) {
    if (member.endsWith('_static')) knownMethods.add(member.replace('_static', ''));
    else if (isLacked(feature) && !isPolyfilled(name, member)) lackedMethods.add(member);
    else knownMethods.add(member);
  }
}

/**
 * @param {string} name
 * @returns {boolean}
 */
export function isLackedMethod(name) {
  return lackedMethods.has(name) && !knownMethods.has(name);
}

/**
 * @param {string} callee Such as `Intl.NumberFormat` or `createImageBitmap`.
 * @param {string} option
 * @returns {boolean}
 */
export function isLackedOption(callee, option) {
  const owner = owners.get(callee);
  const call = owner?.[callee.replace('Intl.', '')] ?? owner;
  const key = `options_${option}_parameter`;
  return isLacked(call?.[key] ?? call?.options_parameter?.[key]);
}
