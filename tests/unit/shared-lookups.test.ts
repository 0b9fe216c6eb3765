import { expect, test } from 'vitest';
import { guardedLookup } from '@/lib/server/platform/outside/address-guard';

test('calls to one name share a slow lookup, and each judges the answer for itself', async () => {
  const asked = [];
  const resolve = (name, options, answer) => asked.push({ name, answer });
  const lookUp = (reach, name) =>
    new Promise((done) =>
      guardedLookup(reach, name, resolve)(name, {}, (error, found) => done(error ? null : found)),
    );
  const answerAll = () => {
    for (const { answer } of asked.splice(0)) answer(null, [{ address: '127.0.0.1', family: 4 }]);
  };

  const found = Promise.all([
    lookUp('anywhere', 'slow.test'),
    lookUp('internet', 'slow.test'),
    lookUp('anywhere', 'other.test'),
  ]);
  expect(asked.map(({ name }) => name)).toEqual(['slow.test', 'other.test']);
  answerAll();
  expect(await found).toEqual(['127.0.0.1', null, '127.0.0.1']);

  const again = lookUp('anywhere', 'slow.test');
  expect(asked).toHaveLength(1);
  answerAll();
  await again;
});
