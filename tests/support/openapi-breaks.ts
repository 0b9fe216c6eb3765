import { resolve, schemaBreaks } from './schema-breaks';

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];

/** An operation with its references followed, and with what it inherits from its path and document. */
function operationIn(document, path, method) {
  const operation = document.paths[path][method];
  if (!operation) return undefined;
  const parameters = [document.paths[path], operation]
    .flatMap(({ parameters = [] }) => parameters)
    .map((parameter) => resolve(document, parameter));
  const security = operation.security ?? document.security ?? [];
  return {
    parameters: new Map(parameters.map((one) => [`${one.in} ${one.name}`, one])),
    body: resolve(document, operation.requestBody),
    replies: new Map(
      Object.entries(operation.responses).map(([status, one]) => [status, resolve(document, one)]),
    ),
    credentials: (security.length ? security : [{}]).map((one) => Object.keys(one).join(' and ')),
  };
}

function* contentBreaks(old, now, at, context) {
  for (const [mediaType, { schema }] of Object.entries(old.content ?? {})) {
    const kept = now.content?.[mediaType];
    if (kept) yield* schemaBreaks(schema, kept.schema, at, context);
    else yield `${at}: ${mediaType} is gone`;
  }
}

function* operationBreaks(old, now, at, documents) {
  const request = { ...documents, isRequest: true };
  for (const credential of old.credentials) {
    if (!now.credentials.includes(credential) && !now.credentials.includes(''))
      yield `${at}: calling with ${credential || 'no credential'} is gone`;
  }

  for (const [name, { schema }] of old.parameters) {
    const kept = now.parameters.get(name);
    if (kept) yield* schemaBreaks(schema, kept.schema, `${at} ${name}`, request);
    else yield `${at} ${name}: parameter is gone`;
  }
  for (const [name, { required }] of now.parameters)
    if (required && !old.parameters.get(name)?.required) yield `${at} ${name}: newly required`;

  if (old.body) yield* contentBreaks(old.body, now.body ?? {}, `${at} body`, request);
  if (now.body?.required && !old.body?.required) yield `${at} body: newly required`;

  for (const [status, reply] of old.replies) {
    const kept = now.replies.get(status);
    if (kept) yield* contentBreaks(reply, kept, `${at} ${status}`, documents);
    else yield `${at} ${status}: status is gone`;
  }
}

/** What a program written against `before` would trip over in `after`, a line for each. */
export function openApiBreaks(before, after) {
  return Object.keys(before.paths).flatMap((path) => {
    if (!after.paths[path]) return [`${path}: path is gone`];
    return METHODS.flatMap((method) => {
      const [old, now] = [before, after].map((document) => operationIn(document, path, method));
      const at = `${method.toUpperCase()} ${path}`;
      if (!old) return [];
      return now
        ? [...operationBreaks(old, now, at, { before, after })]
        : [`${at}: method is gone`];
    });
  });
}
