import type { ReactNode } from 'react';

/** The part of JSON Schema that our document uses. */
export interface Schema {
  $ref?: string;
  type?: string | string[];
  format?: string;
  description?: string;
  enum?: unknown[];
  const?: unknown;
  default?: unknown;
  anyOf?: Schema[];
  oneOf?: Schema[];
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
}

const variantsOf = (schema: Schema): Schema[] | undefined => schema.anyOf ?? schema.oneOf;

function TypeName({ schema }: { schema: Schema }): ReactNode {
  const name = schema.$ref?.split('/').at(-1);
  if (name) {
    return (
      <a href={`#${name}`} className="text-accent-ink underline">
        {name}
      </a>
    );
  }
  const variants = variantsOf(schema);
  if (variants)
    return variants.map((variant, index) => [
      index > 0 && ' or ',
      <TypeName key={index} schema={variant} />,
    ]);
  if (schema.items) return ['list of ', <TypeName key="items" schema={schema.items} />];
  return (schema.enum ?? [schema.const ?? schema.format ?? schema.type ?? 'anything'])
    .flat()
    .join(' | ');
}

function objectsIn(schema: Schema): Schema[] {
  return schema.properties
    ? [schema]
    : (variantsOf(schema) ?? (schema.items ? [schema.items] : [])).flatMap(objectsIn);
}

export function SchemaTree({ schema }: { schema: Schema }): ReactNode {
  return (
    <>
      <span className="text-soft">
        <TypeName schema={schema} />
        {schema.default !== undefined && `, by default ${JSON.stringify(schema.default)}`}
      </span>{' '}
      {schema.description}
      {objectsIn(schema).map(({ properties = {}, required }, index) => (
        <ul key={index} className="my-1.5 grid gap-1.5 border-l pl-4">
          {Object.entries(properties).map(([name, property]) => (
            <li key={name}>
              <code className="font-semibold">{required?.includes(name) ? name : `${name}?`}</code>{' '}
              <SchemaTree schema={property} />
            </li>
          ))}
        </ul>
      ))}
    </>
  );
}
