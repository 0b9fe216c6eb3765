import { z } from 'zod';
import {
  createDocument,
  type ZodOpenApiOperationObject,
  type ZodOpenApiPathsObject,
} from 'zod-openapi';
import { KEY_ROLES, rolesWith } from '@/lib/domain/roles';
import { ENDPOINT_GROUPS } from './endpoints/all-endpoints';
import {
  API_ROOT,
  isLinkAccess,
  successStatus,
  type Access,
  type Endpoint,
} from './endpoints/endpoint';
import { problem } from './problem';

const writeHeaders = z.object({
  'Idempotency-Key': z.string().optional().describe('A repeat gets the first reply.'),
});

function describeAccess(
  access: Access,
): Pick<ZodOpenApiOperationObject, 'description' | 'security'> {
  if (access === 'public' || isLinkAccess(access)) return { security: [] };
  if (access === 'person') return { security: [{ session: [] }] };
  if (access === 'monitor')
    return {
      description: 'The owner, or METRICS_TOKEN as the key.',
      security: [{ key: [] }, { session: [] }],
    };
  const roles = rolesWith(access === 'owner' ? 'own' : access);
  const takesKeys = KEY_ROLES.some((role) => roles.includes(role));
  return {
    description: `Roles: ${roles.join(', ')}.`,
    security: takesKeys ? [{ key: [] }, { session: [] }] : [{ session: [] }],
  };
}

function operationOf(endpoint: Endpoint): ZodOpenApiOperationObject {
  const { body, reply, query, mediaType = 'application/json' } = endpoint;
  const file = endpoint.maxFileBytes ? { required: true, content: { '*/*': {} } } : undefined;
  const parameters = [...endpoint.path.matchAll(/{(\w+)}/g)].map(([, name]) => [name, z.string()]);
  return {
    summary: endpoint.summary,
    ...describeAccess(endpoint.access),
    requestParams: {
      path: z.object(Object.fromEntries(parameters)),
      ...(query && { query }),
      ...(endpoint.method !== 'GET' && { header: writeHeaders }),
    },
    requestBody: body
      ? { required: true, content: { 'application/json': { schema: body } } }
      : file,
    responses: {
      [successStatus(endpoint)]: {
        description: 'Done',
        content: reply && { [mediaType]: { schema: reply } },
      },
      default: {
        description: 'Refused',
        content: { 'application/problem+json': { schema: problem } },
      },
    },
  };
}

export function openApiDocument(): ReturnType<typeof createDocument> {
  const paths: ZodOpenApiPathsObject = {};
  for (const [group, endpoints] of Object.entries(ENDPOINT_GROUPS)) {
    for (const [name, endpoint] of Object.entries(endpoints)) {
      const operation = {
        operationId: `${group}.${name}`,
        tags: [group],
        ...operationOf(endpoint),
      };
      const path = API_ROOT + endpoint.path;
      paths[path] = { ...paths[path], [endpoint.method.toLowerCase()]: operation };
    }
  }
  return createDocument(
    {
      openapi: '3.1.0',
      info: { title: 'Ticketrail', version: '1', license: { name: 'MIT', identifier: 'MIT' } },
      components: {
        securitySchemes: {
          key: { type: 'http', scheme: 'bearer' },
          session: { type: 'apiKey', in: 'cookie', name: 'ticketrail.session_token' },
        },
      },
      paths,
    },
    {
      // Later releases add fields to replies, so the document must not forbid unknown ones.
      override: ({ jsonSchema, io }) => {
        if (io === 'output' && jsonSchema.additionalProperties === false) {
          delete jsonSchema.additionalProperties;
        }
      },
    },
  );
}
