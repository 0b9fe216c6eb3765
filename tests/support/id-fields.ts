import { z } from 'zod';
import * as field from '@/lib/api/fields';

/** The slug and the token decide whose request it is, and the guard's tests cover them. */
const NOT_ID_PARAMS = ['slug', 'token', 'event'];
const ID_NAME = /(?:\.id|\.ids|Id|Ids|\.cursor)(?:\.0)?$/;
const ID_SHAPE = z.toJSONSchema(field.id);

function idsIn(node, path, root) {
  if (node.$ref) return idsIn(root.$defs[node.$ref.split('/').at(-1)], path, root);
  const inner = [
    ...Object.entries(node.properties ?? {}).map(([name, child]) => [child, `${path}.${name}`]),
    ...[node.items, ...(node.prefixItems ?? [])].map((child) => [child, `${path}.0`]),
    ...[node.propertyNames, node.additionalProperties].map((child) => [child, `${path}.*`]),
    ...[node.anyOf, node.oneOf, node.allOf].flat().map((child) => [child, path]),
  ].filter(([child]) => child);
  if (inner.length > 0) return inner.flatMap(([child, at]) => idsIn(child, at, root));
  const isShaped = node.minLength === ID_SHAPE.minLength && node.maxLength === ID_SHAPE.maxLength;
  return isShaped || ID_NAME.test(path) ? [path] : [];
}

/** Where a request can hold an id, by its name or its schema: `params.id`, `body.stops.0.orderId`. */
export function idFieldsOf(endpoint) {
  const params = [...endpoint.path.matchAll(/{(\w+)}/g)]
    .filter(([, name]) => !NOT_ID_PARAMS.includes(name))
    .map(([, name]) => `params.${name}`);
  const fields = ['query', 'body'].flatMap((part) => {
    const schema = endpoint[part] && z.toJSONSchema(endpoint[part], { io: 'input' });
    return schema ? idsIn(schema, part, schema) : [];
  });
  return [...new Set([...params, ...fields])];
}
