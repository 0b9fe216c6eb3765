import { parse } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import { isLackedGlobal, isLackedMember, isLackedMethod, isLackedOption } from './built-ins.js';
import { checkStyles, lackedFunctionsIn } from './check-styles.js';
import { isGuarded } from './guards.js';

/** @typedef {import('acorn').AnyNode} Node */
/** @typedef {import('./support.js').Finding} Finding */

/** Safari 15.4 has all of this edition's syntax but static blocks and lookbehind. */
const EDITION = 2022;
const LOOKBEHIND = /(?<!\\)\(\?<[=!]/;
const WINDOW = ['window', 'self', 'globalThis'];
const STYLESHEET = /^[@.[a-z][^{]*{[a-z-]+:[^]{200,}}$/;
const EXCERPT_CHARS = 80;

/**
 * @param {Node} node
 * @returns {string | undefined} A dotted name such as `Intl.NumberFormat`, without any `window.`.
 */
function nameOf(node) {
  if (node.type === 'Identifier') return node.name;
  if (node.type !== 'MemberExpression' || node.computed) return undefined;
  const [owner, member] = [nameOf(node.object) ?? '', nameOf(node.property)];
  return WINDOW.includes(owner) ? member : `${owner}.${member}`;
}

/**
 * Any text may end up in `new RegExp` or in a style.
 * @param {string} text
 * @returns {string[]}
 */
function lackedInText(text) {
  return [
    ...(LOOKBEHIND.test(text) ? ['lookbehind'] : []),
    ...(STYLESHEET.test(text)
      ? checkStyles(text).map(({ feature }) => feature)
      : lackedFunctionsIn(text).filter((name) => name.includes('-'))),
  ];
}

/**
 * @param {import('acorn').CallExpression | import('acorn').NewExpression} call
 * @returns {string[]}
 */
function lackedArguments({ callee, arguments: values }) {
  const name = nameOf(callee) ?? '';
  const flags = name === 'RegExp' && values[1]?.type === 'Literal' ? String(values[1].value) : '';
  if (flags.includes('v')) return ['the v flag'];
  return values
    .flatMap((value) => (value.type === 'ObjectExpression' ? value.properties : []))
    .map((property) => (property.type === 'Property' && nameOf(property.key)) || '')
    .filter((option) => isLackedOption(name, option))
    .map((option) => `${name}({ ${option} })`);
}

/**
 * @param {Node} node
 * @param {Node | undefined} parent
 * @returns {string | undefined}
 */
function lackedBuiltIn(node, parent) {
  const name = nameOf(node);
  if (!name) return undefined;
  const [first = '', member = ''] = name.split('.');
  if (!member) return isLackedGlobal(first) ? first : undefined;
  if (name === `${first}.${member}` && isLackedMember(first, member)) return name;
  const method = name.slice(name.lastIndexOf('.') + 1);
  const isCalled = parent?.type === 'CallExpression' && parent.callee === node;
  return isCalled && isLackedMethod(method) ? `.${method}` : undefined;
}

/**
 * @param {Node} node
 * @param {Node[]} path From the program down to the node.
 * @returns {string[]}
 */
function lackedAt(node, path) {
  switch (node.type) {
    case 'StaticBlock':
      return ['class static block'];
    case 'Literal':
      if (node.regex) return LOOKBEHIND.test(node.regex.pattern) ? ['lookbehind'] : [];
      return typeof node.value === 'string' ? lackedInText(node.value) : [];
    case 'TemplateElement':
      return lackedInText(node.value.cooked ?? node.value.raw);
    case 'CallExpression':
    case 'NewExpression':
      return lackedArguments(node);
    default: {
      const name = lackedBuiltIn(node, path.at(-2));
      return name && !isGuarded(path, name.slice(name.lastIndexOf('.') + 1)) ? [name] : [];
    }
  }
}

/**
 * What a script needs that some target lacks, and that is neither polyfilled nor tested for.
 * @param {string} source
 * @returns {Finding[]}
 */
export function checkScript(source) {
  /** @param {number} at */
  const excerptAt = (at) => source.slice(Math.max(0, at - EXCERPT_CHARS), at + EXCERPT_CHARS);
  let program;
  try {
    program = parse(source, { ecmaVersion: EDITION });
  } catch (error) {
    const { message, pos } = /** @type {SyntaxError & { pos: number }} */ (error);
    return [{ feature: `syntax: ${message}`, excerpt: excerptAt(pos) }];
  }
  /** @type {Finding[]} */
  const findings = [];
  fullAncestor(program, (node, _state, path) => {
    for (const feature of lackedAt(node, path))
      findings.push({ feature, excerpt: excerptAt(node.start) });
  });
  return findings;
}
