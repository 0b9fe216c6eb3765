import type { ReactNode } from 'react';
import { api } from '@/lib/client/api';
import { urlOf } from '@/lib/client/api-request';
import { SchemaTree, type Schema } from './SchemaTree';

interface Payload {
  content?: Record<string, { schema?: Schema }>;
}

interface Operation {
  operationId: string;
  tags: string[];
  summary: string;
  description?: string;
  parameters?: { name: string; in: string; required?: boolean; schema: Schema }[];
  requestBody?: Payload;
  responses: Record<string, Payload>;
}

export interface ApiDocument {
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Schema> };
}

function Part({ title, payload }: { title: string; payload: Payload }): ReactNode {
  const [type, { schema } = {}] = Object.entries(payload.content ?? {})[0] ?? [];
  return (
    <div>
      <b className="font-semibold">{title}</b>{' '}
      {schema ? <SchemaTree schema={schema} /> : type && 'the file’s bytes'}
    </div>
  );
}

function OperationPanel({
  method,
  path,
  operation,
}: {
  method: string;
  path: string;
  operation: Operation;
}): ReactNode {
  const { operationId, summary, description, parameters = [], requestBody, responses } = operation;
  const query = parameters.filter((parameter) => parameter.in === 'query');
  const schema = {
    type: 'parameters',
    properties: Object.fromEntries(query.map(({ name, schema }) => [name, schema])),
    required: query.filter(({ required }) => required).map(({ name }) => name),
  };
  return (
    <details id={operationId}>
      <summary className="grid min-h-11 grid-cols-[3.5rem_1fr] gap-x-2 px-4 py-2.5 hover:bg-lane">
        <b className="row-span-2 text-xs leading-5 text-accent-ink uppercase">{method}</b>
        <code>{path.split(/(?=\/)/).map((segment, index) => [<wbr key={index} />, segment])}</code>
        <span className="text-soft">{summary}</span>
      </summary>
      <div className="grid gap-3 px-4 pb-4 sm:pl-20">
        {description}
        {query.length > 0 && <Part title="Query" payload={{ content: { query: { schema } } }} />}
        {requestBody && <Part title="Body" payload={requestBody} />}
        {Object.entries(responses).map(([status, payload]) => (
          <Part
            key={status}
            title={status === 'default' ? 'Refusal' : `Reply ${status}`}
            payload={payload}
          />
        ))}
      </div>
    </details>
  );
}

/** The OpenAPI document as a page. It is for programmers, so it is in English like the document. */
export function ApiReference({ document }: { document: ApiDocument }): ReactNode {
  const operations = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ method, path, operation })),
  );
  const groups = [...new Set(operations.flatMap(({ operation }) => operation.tags))];
  return (
    <main lang="en" className="mx-auto grid max-w-4xl grid-cols-1 gap-4 p-4 sm:py-10">
      <title>Ticketrail API</title>
      <h1 className="text-2xl font-bold">Ticketrail API</h1>
      <p>
        Send <code>Authorization: Bearer &lt;key&gt;</code>, and an <code>Idempotency-Key</code>{' '}
        with any write. Money is in minor units, and times are ISO 8601 with an offset. A name with
        a question mark is optional. This page is made from{' '}
        <a href={urlOf(api.installation.openApi)} className="text-accent-ink underline">
          the OpenAPI document
        </a>
        .
      </p>
      {groups.map((group) => (
        <section key={group}>
          <h2 className="mt-2 mb-2 text-lg font-semibold capitalize">{group}</h2>
          <div className="divide-y panel">
            {operations
              .filter(({ operation }) => operation.tags.includes(group))
              .map((entry) => (
                <OperationPanel key={entry.operation.operationId} {...entry} />
              ))}
          </div>
        </section>
      ))}
      {Object.entries(document.components.schemas).map(([name, schema]) => (
        <section key={name} id={name} className="panel p-4">
          <h2 className="text-lg font-semibold">{name}</h2>
          <SchemaTree schema={schema} />
        </section>
      ))}
    </main>
  );
}
