import type { Messages } from 'next-intl';

// A customer opens this page once, on mobile data, so it goes without the translation library.
// Its messages therefore hold nothing but plain {placeholders}.

export type Words = Messages['customer'];

export function fill(message: string, values: Record<string, string | number>): string {
  return message.replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]));
}
