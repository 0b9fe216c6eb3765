import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { openApiDocument } from '@/lib/api/openapi';
import { openApiBreaks } from '../support/openapi-breaks';

const FOLDER = 'tests/fixtures/releases';
const RELEASES = readdirSync(FOLDER).flatMap((name) => /^(.+)\.db\.gz$/.exec(name)?.[1] ?? []);

const documentOf = (release) =>
  JSON.parse(gunzipSync(readFileSync(`${FOLDER}/${release}.openapi.json.gz`)));

test.for(RELEASES)('the API keeps all that %s had, and demands nothing new', (release) => {
  const served = JSON.parse(JSON.stringify(openApiDocument()));
  expect(openApiBreaks(documentOf(release), served)).toEqual([]);
});

const json = (schema) => ({ content: { 'application/json': { schema } } });
const object = (properties, required = []) => ({ type: 'object', properties, required });
const orNull = (schema) => ({ anyOf: [schema, { type: 'null' }] });

/** A small document, and its parts by name. */
function example() {
  const sent = {
    name: { type: 'string', minLength: 1, maxLength: 50 },
    type: { type: 'string', enum: ['DELIVERY', 'DINE_IN'], default: 'DELIVERY' },
    tip: { type: 'number', minimum: 0, maximum: 100 },
    note: orNull({ type: 'string', allOf: [{ pattern: '^a' }, { pattern: 'z$' }] }),
    lines: { type: 'array', maxItems: 9, items: object({ quantity: { type: 'integer' } }) },
    labels: { type: 'object', additionalProperties: { type: 'string' } },
  };
  const got = {
    id: { type: 'string' },
    total: { type: 'integer' },
    at: orNull({ type: 'string', format: 'date-time' }),
    status: { type: 'string', enum: ['OPEN', 'DONE'] },
    parts: { type: 'array', items: { $ref: '#/components/schemas/Order' } },
    result: {
      oneOf: [
        object({ ok: { type: 'boolean', const: true } }, ['ok']),
        object({ ok: { type: 'boolean', const: false }, why: { type: 'string' } }, ['ok', 'why']),
      ],
    },
  };
  const [body, order] = [object(sent, ['name']), object(got, ['id', 'total'])];
  const limit = { in: 'query', name: 'limit', schema: { type: 'integer', maximum: 100 } };
  const post = {
    security: [{ key: [] }, { session: [] }],
    parameters: [limit],
    requestBody: json(body),
    responses: { 201: json({ $ref: '#/components/schemas/Order' }) },
  };
  const paths = { '/orders': { post } };
  const document = { paths, components: { schemas: { Order: order } } };
  return { document, paths, post, limit, body, sent, order, got };
}

function breaksAfter(change) {
  const changed = example();
  change(changed);
  return openApiBreaks(example().document, changed.document).map((line) =>
    line.replace(/^POST \/orders:? /, ''),
  );
}

describe('the comparison', () => {
  test.for([
    ['/orders: path is gone', ({ paths }) => delete paths['/orders']],
    ['method is gone', ({ paths, post }) => (paths['/orders'] = { put: post })],
    ['calling with key is gone', ({ post }) => post.security.shift()],
    ['query limit: parameter is gone', ({ limit }) => (limit.in = 'header')],
    ['query limit: newly required', ({ limit }) => (limit.required = true)],
    ['query limit: tighter maximum', ({ limit }) => (limit.schema.maximum = 99)],
    ['query limit: tighter minimum', ({ limit }) => (limit.schema.minimum = 0)],
    [
      'header If-Match: newly required',
      ({ post }) => post.parameters.push({ in: 'header', name: 'If-Match', required: true }),
    ],
    ['body: application/json is gone', ({ post }) => delete post.requestBody],
    ['body: newly required', ({ post }) => (post.requestBody.required = true)],
    ['body: unknown fields are refused', ({ body }) => (body.additionalProperties = false)],
    ['body.tip: field is gone', ({ sent }) => delete sent.tip],
    ['body.tip: newly required', ({ body }) => body.required.push('tip')],
    ['body.tip: type number is gone', ({ sent }) => (sent.tip.type = 'integer')],
    ['body.tip: tighter minimum', ({ sent }) => (sent.tip.exclusiveMinimum = 0)],
    ['body.tip: tighter multipleOf', ({ sent }) => (sent.tip.multipleOf = 5)],
    ['body.type: value DINE_IN is gone', ({ sent }) => sent.type.enum.pop()],
    ['body.type: default changed', ({ sent }) => (sent.type.default = 'DINE_IN')],
    ['body.name: tighter minLength', ({ sent }) => (sent.name.minLength = 2)],
    ['body.name: tighter maxLength', ({ sent }) => (sent.name.maxLength = 49)],
    ['body.name: tighter enum', ({ sent }) => (sent.name.enum = ['Soup'])],
    ['body.name: tighter format', ({ sent }) => (sent.name.format = 'email')],
    ['body.note: type null is gone', ({ sent }) => sent.note.anyOf.pop()],
    ['body.note: tighter pattern', ({ sent }) => (sent.note.anyOf[0].allOf[0].pattern = '^ab')],
    ['body.lines: tighter maxItems', ({ sent }) => (sent.lines.maxItems = 8)],
    [
      'body.lines[].quantity: newly required',
      ({ sent }) => sent.lines.items.required.push('quantity'),
    ],
    [
      'body.labels{}: tighter maxLength',
      ({ sent }) => (sent.labels.additionalProperties.maxLength = 9),
    ],
    ['201: status is gone', ({ post }) => (post.responses = { 200: post.responses[201] })],
    ['201: application/json is gone', ({ post }) => (post.responses[201] = {})],
    ['201.total: field is gone', ({ got }) => delete got.total],
    ['201.total: no longer required', ({ order }) => order.required.pop()],
    ['201.total: type integer is gone', ({ got }) => (got.total.type = 'number')],
    ['201.id: type null is new', ({ got }) => (got.id = orNull(got.id))],
    ['201.total: type string is new', ({ got }) => (got.total.type = ['integer', 'string'])],
    ['201.at: format changed', ({ got }) => delete got.at.anyOf[0].format],
    ['201.status: value DONE is gone', ({ got }) => got.status.enum.pop()],
    ['201.result.why: field is gone', ({ got }) => delete got.result.oneOf[1].properties.why],
    ['201.parts[].id: field is gone', ({ got }) => (got.parts.items = object({}))],
  ])('finds that %s', ([expected, change]) => {
    expect(breaksAfter(change)).toContain(expected);
  });

  test.for([
    ['no change', () => {}],
    ['a new path', ({ paths, post }) => (paths['/runs'] = { post })],
    ['a new status', ({ post }) => (post.responses[200] = {})],
    ['an optional parameter', ({ post }) => post.parameters.push({ in: 'query', name: 'q' })],
    ['an optional request field', ({ sent }) => (sent.extra = object({ id: {} }, ['id']))],
    ['a request field made optional', ({ body }) => body.required.pop()],
    ['a request field that may be null', ({ sent }) => (sent.tip = orNull(sent.tip))],
    ['another accepted value', ({ sent }) => sent.type.enum.push('COLLECTION')],
    ['a wider range', ({ sent }) => Object.assign(sent.tip, { minimum: -1, maximum: 101 })],
    [
      'the same range in other words',
      ({ limit }) => (limit.schema = { type: 'integer', exclusiveMaximum: 101 }),
    ],
    ['a new reply field', ({ got, order }) => order.required.push('tip') && (got.tip = {})],
    ['a new value in a reply', ({ got }) => got.status.enum.push('HELD')],
    ['a reply field that is never null', ({ got }) => got.at.anyOf.pop()],
    ['alternatives in another order', ({ got }) => got.result.oneOf.reverse()],
    ['a reference written out', ({ post, order }) => (post.responses[201] = json(order))],
  ])('allows %s', ([, change]) => {
    expect(breaksAfter(change)).toEqual([]);
  });

  test('reaches the fields of a real document', () => {
    const changed = documentOf('0.1.0');
    delete changed.components.schemas.Order.properties.total;
    expect(openApiBreaks(documentOf('0.1.0'), changed)).toContain(
      'GET /api/v1/locations/{slug}/orders/{id} 200.total: field is gone',
    );
  });
});
