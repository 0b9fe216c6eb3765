import { full } from 'acorn-walk';

/** @typedef {import('acorn').AnyNode} Node */

/**
 * @param {Node} node
 * @param {string} name
 * @returns {boolean}
 */
function mentions(node, name) {
  let isFound = false;
  full(node, (part) => {
    const named = part.type === 'MemberExpression' ? part.property : part;
    isFound ||= named.type === 'Identifier' && named.name === name;
    isFound ||= named.type === 'Literal' && named.value === name;
  });
  return isFound;
}

/**
 * Whether a node only asks if its child exists.
 * @param {Node} parent
 * @param {Node} child
 * @returns {boolean}
 */
function onlyTests(parent, child) {
  switch (parent.type) {
    case 'UnaryExpression':
      return ['typeof', '!'].includes(parent.operator);
    case 'BinaryExpression':
      return /^[=!]==?$/.test(parent.operator);
    case 'LogicalExpression':
    case 'AssignmentExpression':
      return parent.left === child;
    case 'IfStatement':
    case 'ConditionalExpression':
      return parent.test === child;
    case 'CallExpression':
      return parent.optional && parent.callee === child;
    case 'MemberExpression':
      return parent.optional && parent.object === child;
    default:
      return false;
  }
}

/**
 * Whether the end of a path only asks if something exists, as `b` does in `(a && (c = b)) && d`.
 * @param {Node[]} path
 * @returns {boolean}
 */
function endsInTest(path) {
  const [parent, child] = path.slice(-2);
  if (!parent || !child) return false;
  const passesValueOn = ['LogicalExpression', 'AssignmentExpression'].includes(parent.type);
  return onlyTests(parent, child) || (passesValueOn && endsInTest(path.slice(0, -1)));
}

/**
 * The conditions that are weighed before a child of this node runs.
 * @param {Node} parent
 * @param {Node} child
 * @returns {Node[]}
 */
function conditionsBefore(parent, child) {
  switch (parent.type) {
    case 'LogicalExpression':
      return parent.left === child ? [] : [parent.left];
    case 'IfStatement':
    case 'ConditionalExpression':
      return parent.test === child ? [] : [parent.test];
    case 'BlockStatement':
      return parent.body.flatMap((statement) =>
        statement.end <= child.start &&
        statement.type === 'IfStatement' &&
        ['ReturnStatement', 'ThrowStatement'].includes(statement.consequent.type)
          ? [statement.test]
          : [],
      );
    default:
      return [];
  }
}

/**
 * Whether a use of a built-in is a test for it, or depends on one.
 * @param {Node[]} path From the program down to the use.
 * @param {string} name
 * @returns {boolean}
 */
export function isGuarded(path, name) {
  if (endsInTest(path)) return true;
  return path.slice(1).some((child, index) => {
    const parent = /** @type {Node} */ (path[index]);
    return conditionsBefore(parent, child).some((condition) => mentions(condition, name));
  });
}
