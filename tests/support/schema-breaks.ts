import { isDeepStrictEqual } from 'node:util';

// Compares two JSON Schemas as a program written against the older one meets them. A request's
// schema must accept all that it did. A reply's must promise all that it did.

const LOWER_LIMITS = ['minLength', 'minItems', 'minProperties'];
const UPPER_LIMITS = ['maxLength', 'maxItems', 'maxProperties'];
/** Rules that cannot be ranked, so any change to one counts as tighter. */
const OTHER_RULES = ['format', 'multipleOf', 'uniqueItems', 'not', 'contains', 'dependentRequired'];

export function resolve(document, node) {
  if (!node?.$ref) return node;
  const { $ref, ...beside } = node;
  const target = $ref
    .split('/')
    .slice(1)
    .reduce((parent, key) => parent[key], document);
  return { ...resolve(document, target), ...beside };
}

function merge(a, b) {
  return {
    ...a,
    ...b,
    patterns: [...(a.patterns ?? []), ...(b.patterns ?? [])],
    required: [...(a.required ?? []), ...(b.required ?? [])],
    properties: { ...a.properties, ...b.properties },
  };
}

/** The plain shapes that a value may take, each with one type and no reference or combinator. */
function shapesOf(document, schema) {
  if (schema === false) return [];
  const { anyOf, oneOf, allOf = [], pattern, ...own } = resolve(document, schema ?? {});
  if ('const' in own) own.enum = [own.const];
  let shapes = [own.type]
    .flat()
    .map((type) =>
      merge({ patterns: pattern ? [pattern] : [] }, { ...own, ...(type && { type }) }),
    );
  for (const choices of [anyOf, oneOf, ...allOf.map((part) => [part])].filter(Boolean)) {
    const parts = choices.flatMap((choice) => shapesOf(document, choice));
    shapes = shapes.flatMap((shape) => parts.map((part) => merge(shape, part)));
  }
  return shapes;
}

const isWithinType = (narrow, wide) =>
  !wide.type || narrow.type === wide.type || (narrow.type === 'integer' && wide.type === 'number');

/** How far a range reaches on one side, as [bound, whether the bound itself is allowed]. */
function reach(shape, inclusive, exclusive, sign) {
  const closed = sign * (shape[inclusive] ?? sign * Infinity);
  const open = sign * (shape[exclusive] ?? sign * Infinity);
  if (shape.type === 'integer') return [Math.min(Math.floor(closed), Math.ceil(open) - 1), true];
  return closed < open ? [closed, true] : [open, false];
}

function* tighterLimits(old, now) {
  for (const side of [
    ['minimum', 'exclusiveMinimum', -1],
    ['maximum', 'exclusiveMaximum', 1],
  ]) {
    const [[was, wasAllowed], [is, isAllowed]] = [reach(old, ...side), reach(now, ...side)];
    if (is < was || (is === was && is < Infinity && wasAllowed && !isAllowed)) yield side[0];
  }
  yield* LOWER_LIMITS.filter((limit) => now[limit] > (old[limit] ?? 0));
  yield* UPPER_LIMITS.filter((limit) => now[limit] < (old[limit] ?? Infinity));
  yield* OTHER_RULES.filter((rule) => now[rule] && !isDeepStrictEqual(now[rule], old[rule]));
  if (now.patterns.some((pattern) => !old.patterns.includes(pattern))) yield 'pattern';
  if (now.enum && !old.enum) yield 'enum';
}

function* requestBreaks(old, now, at, context) {
  for (const limit of tighterLimits(old, now)) yield `${at}: tighter ${limit}`;
  if ('default' in old && !isDeepStrictEqual(old.default, now.default))
    yield `${at}: default changed`;
  for (const name of now.required)
    if (!old.required.includes(name)) yield `${at}.${name}: newly required`;
  if (now.additionalProperties === false && old.additionalProperties !== false)
    yield `${at}: unknown fields are refused`;
  if (now.propertyNames) {
    const names = old.propertyNames ?? { type: 'string' };
    yield* schemaBreaks(names, now.propertyNames, `${at}{name}`, context);
  }
}

function* replyBreaks(old, now, at) {
  if (old.format && old.format !== now.format) yield `${at}: format changed`;
  for (const name of old.required)
    if (name in now.properties && !now.required.includes(name))
      yield `${at}.${name}: no longer required`;
}

function* shapeBreaks(old, now, at, context) {
  yield* (context.isRequest ? requestBreaks : replyBreaks)(old, now, at, context);
  for (const value of old.enum ?? [])
    if (now.enum && !now.enum.includes(value)) yield `${at}: value ${value} is gone`;
  for (const [name, field] of Object.entries(old.properties)) {
    if (name in now.properties)
      yield* schemaBreaks(field, now.properties[name], `${at}.${name}`, context);
    else yield `${at}.${name}: field is gone`;
  }
  if (old.items || now.items) yield* schemaBreaks(old.items, now.items, `${at}[]`, context);
  for (const [index, item] of (old.prefixItems ?? []).entries())
    yield* schemaBreaks(item, now.prefixItems?.[index] ?? now.items, `${at}[${index}]`, context);
  const [oldRest, newRest] = [old.additionalProperties, now.additionalProperties];
  if (context.isRequest ? newRest && oldRest !== false : oldRest)
    yield* schemaBreaks(oldRest, newRest, `${at}{}`, context);
}

/** `context` holds the two documents, `before` and `after`, and `isRequest`. */
export function schemaBreaks(oldSchema, newSchema, at, context) {
  // A schema that contains itself has been compared further up.
  const { within = [] } = context;
  if (within.some(([old, now]) => old === oldSchema && now === newSchema)) return [];
  const inner = { ...context, within: [...within, [oldSchema, newSchema]] };

  const [olds, nows] = [shapesOf(context.before, oldSchema), shapesOf(context.after, newSchema)];
  const fits = ([old, now]) =>
    context.isRequest ? isWithinType(old, now) : isWithinType(now, old);
  /** The breaks of the pair that has the fewest, as that is most likely the same shape. */
  const closest = (pairs, otherwise) =>
    pairs
      .filter(fits)
      .map(([old, now]) => [...shapeBreaks(old, now, at, inner)])
      .sort((a, b) => a.length - b.length)[0] ?? [otherwise];

  // A reply that is never null any more surprises no program.
  const kept = olds.filter(({ type }) => context.isRequest || type !== 'null' || olds.length === 1);
  const breaks = kept.flatMap((old) =>
    closest(
      nows.map((now) => [old, now]),
      `${at}: type ${old.type ?? 'any'} is gone`,
    ),
  );
  const added = (context.isRequest ? [] : nows).flatMap((now) =>
    closest(
      olds.map((old) => [old, now]),
      `${at}: type ${now.type ?? 'any'} is new`,
    ),
  );
  return [...new Set([...breaks, ...added])];
}
