import { parse } from 'postcss';
import { isLacked, mdn, partsOf } from './support.js';

/** @typedef {import('./support.js').Finding} Finding */

const { properties, selectors, types, 'at-rules': atRules } = mdn.css;
const FUNCTIONS = new Map(
  [types, types?.color, types?.image, types?.['easing-function']].flatMap(partsOf),
);
/** A touch screen has no cursor, and a list of fonts is its own fallback. */
const ANY_KEYWORD = ['cursor', 'font-family'];
const CONTAINER_UNIT = /^cq(?:[whib]|min|max)$/;
const SEE_THROUGH = /#(?:[\da-f]{4}|[\da-f]{8})\b|rgba\(|\/ ?[\d.]/i;

/**
 * @param {string} text
 * @param {RegExp} pattern
 * @returns {string[]} The first group of each match, outside strings and addresses.
 */
function namesIn(text, pattern) {
  const code = text.replace(/\\.|"[^"]*"|'[^']*'|url\([^)]*\)/g, '');
  return [...code.matchAll(pattern)].map(([, name = '']) => name);
}

/**
 * @param {string} value
 * @returns {string[]}
 */
export function lackedFunctionsIn(value) {
  return namesIn(value, /([a-z-]+)\(/g)
    .filter((name) => isLacked(FUNCTIONS.get(name)))
    .map((name) => `${name}()`);
}

/**
 * @param {import('postcss').Declaration} declaration
 * @returns {string[]}
 */
function lackedInValue({ prop, value }) {
  const units = namesIn(value, /(?<![\w#-])-?[\d.]+([a-z]+)\b/g).filter((unit) =>
    isLacked(types?.length?.[CONTAINER_UNIT.test(unit) ? 'container_query_length_units' : unit]),
  );
  const keywords = namesIn(value, /(?<![\w-])([a-z][a-z-]*)(?![\w(-])/g).filter(
    (keyword) => !ANY_KEYWORD.includes(prop) && isLacked(properties?.[prop]?.[keyword]),
  );
  return [
    ...lackedFunctionsIn(value),
    ...(/\(from /.test(value) ? ['relative colour'] : []),
    ...units.map((unit) => `unit ${unit}`),
    ...keywords.map((keyword) => `${prop}: ${keyword}`),
  ];
}

/**
 * @param {import('postcss').Declaration} declaration
 * @returns {string[]}
 */
function lackedInDeclaration(declaration) {
  const { prop, value, parent } = declaration;
  const siblings = parent?.nodes.filter((node) => node.type === 'decl') ?? [];
  const isPrefixedToo = siblings.some((other) => other.prop === `-webkit-${prop}`);
  if (isPrefixedToo || (prop.startsWith('-') && !declaration.variable)) return [];
  if (isLacked(properties?.[prop])) return [prop];
  // A browser keeps an earlier value in place of one that it cannot read, unless var() hides that.
  const hasFallback = siblings.find((other) => other.prop === prop) !== declaration;
  return hasFallback && !declaration.variable && !value.includes('var(')
    ? []
    : lackedInValue(declaration);
}

/**
 * One selector that a browser cannot read costs it the whole rule, so a list is reported as such.
 * @param {import('postcss').Rule} rule
 * @returns {string[]}
 */
function lackedInRule(rule) {
  if (rule.parent?.type === 'rule' || namesIn(rule.selector, /(&)/g).length > 0) return ['nesting'];
  /** @param {string} selector */
  const lackedIn = (selector) =>
    namesIn(selector, /:([a-z][a-z-]*)/g).filter((name) => isLacked(selectors?.[name]));
  const where = rule.selectors.some((one) => lackedIn(one).length === 0) ? ' in a list' : '';
  return lackedIn(rule.selector).map((name) => `:${name}${where}`);
}

/**
 * @param {import('postcss').AtRule} rule
 * @returns {string[]}
 */
function lackedInAtRule({ name, params, parent }) {
  if (parent?.type === 'rule') return ['nesting'];
  if (name !== 'media') return isLacked(atRules?.[name]) ? [`@${name}`] : [];
  if (/[<>=]/.test(params)) return ['media range syntax'];
  return namesIn(params, /\(([a-z-]+)/g)
    .filter((feature) => isLacked(atRules?.media?.[feature]))
    .map((feature) => `@media (${feature})`);
}

/**
 * Tailwind writes a tint twice: plainly, and then with color-mix() under @supports. Where it cannot
 * work the tint out, as for currentcolor, the plain one is the colour at full strength.
 * @param {import('postcss').AtRule} supports
 * @returns {Finding[]}
 */
function solidTintsBefore(supports) {
  const plain = supports.prev();
  /** @type {Finding[]} */
  const findings = [];
  supports.walkDecls(({ prop, value }) => {
    if (!/color-mix\(.*transparent\)/.test(value)) return;
    const isTinted =
      plain?.type === 'rule' &&
      plain.some(
        (node) => node.type === 'decl' && node.prop === prop && SEE_THROUGH.test(node.value),
      );
    if (!isTinted) findings.push({ feature: 'tint without a fallback', excerpt: String(supports) });
  });
  return findings;
}

/**
 * @param {import('postcss').Container} container
 * @returns {Finding[]}
 */
function findingsIn({ nodes = [] }) {
  return nodes.flatMap((node) => {
    if (node.type === 'comment') return [];
    if (node.type === 'atrule' && node.name === 'supports') return solidTintsBefore(node);
    const excerpt = String(node.type === 'decl' ? node.parent : node).slice(0, 160);
    /** @param {string} feature */
    const found = (feature) => ({ feature, excerpt });
    if (node.type === 'decl') return lackedInDeclaration(node).map(found);
    const lacked = node.type === 'rule' ? lackedInRule(node) : lackedInAtRule(node);
    return [...lacked.map(found), ...findingsIn(node)];
  });
}

/**
 * What a stylesheet needs that some target lacks, and that has no prefix, fallback or @supports.
 * @param {string} source
 * @returns {Finding[]}
 */
export function checkStyles(source) {
  return findingsIn(parse(source));
}
