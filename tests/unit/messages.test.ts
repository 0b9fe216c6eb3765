import { createTranslator } from 'next-intl';
import { expect, test } from 'vitest';
import en from '@/messages/en.json';
import es from '@/messages/es.json';

const flatten = (messages, prefix = '') =>
  Object.entries(messages).flatMap(([key, value]) =>
    typeof value === 'string' ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  );
const namesIn = (text) =>
  [...new Set(text.match(/(?<={)[a-z]\w*(?=}|, (?:plural|select|number))/g))].sort();

test('Spanish has every English message, with the same values in it', () => {
  const valuesOf = (messages) => flatten(messages).map(([key, text]) => [key, namesIn(text)]);
  expect(valuesOf(es)).toEqual(valuesOf(en));
});

test.each(Object.entries({ en, es }))(
  'every message in %s can be formatted',
  (locale, messages) => {
    const errors = [];
    const t = createTranslator({
      locale,
      messages,
      onError: (error) => errors.push(error.message),
    });
    for (const [key, text] of flatten(messages)) {
      t.markup(key, {
        ...Object.fromEntries(namesIn(text).map((name) => [name, 2])),
        code: String,
        link: String,
      });
    }
    expect(errors).toEqual([]);
  },
);
