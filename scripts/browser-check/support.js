import { createRequire } from 'node:module';

/** @typedef {import('@mdn/browser-compat-data').Identifier} Feature */
/** @typedef {{ feature: string, excerpt: string }} Finding */

const require = createRequire(import.meta.url);

/** @type {import('@mdn/browser-compat-data').CompatData} */
export const mdn = require('@mdn/browser-compat-data');

/** @type {string[]} */
export const TARGETS = require('../../package.json').browserslist;

/** @type {Record<string, string>} */
const MDN_NAMES = { ios_saf: 'safari_ios' };

/**
 * @param {Feature} feature
 * @param {string} target Such as `safari 15.4`.
 * @returns {boolean}
 */
function has(feature, target) {
  const [name = '', version = ''] = target.split(' ');
  const browser = /** @type {import('@mdn/browser-compat-data').BrowserName} */ (
    MDN_NAMES[name] ?? name
  );
  /** @param {string | false | undefined} release */
  const isReached = (release) =>
    !!release && release.replace('≤', '').localeCompare(version, 'en', { numeric: true }) <= 0;
  return [feature.__compat?.support[browser] ?? []]
    .flat()
    .filter(({ flags, prefix, alternative_name }) => !flags && !prefix && !alternative_name)
    .some(
      ({ version_added, version_removed }) =>
        isReached(version_added) && !isReached(version_removed),
    );
}

/**
 * Whether some target lacks a feature. What MDN does not list is taken to be there.
 * @param {Feature | undefined} feature
 * @returns {boolean}
 */
export function isLacked(feature) {
  return !!feature?.__compat && !TARGETS.every((target) => has(feature, target));
}

/**
 * @param {Feature | undefined} feature
 * @returns {[string, Feature][]}
 */
export function partsOf(feature) {
  const entries = /** @type {[string, Feature][]} */ (Object.entries(feature ?? {}));
  return entries.filter(([name]) => name !== '__compat');
}
