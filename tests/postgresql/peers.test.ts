import { expect } from 'vitest';
import { Peers } from '@/lib/server/platform/db/peers';
import { inspectPostgres } from '@/lib/server/platform/db/postgres';
import { test } from '../support/server-test';
import { onPostgres } from '../support/storage';

test('servers hear one another but not themselves, also after losing their connections', async ({
  sites,
}) => {
  const url = (await sites.empty()).settings.DATABASE_URL;
  const postgres = await inspectPostgres(url);
  const heard = [[], []];
  const [one, other] = heard.map(
    (messages) => new Peers(postgres, (message) => messages.push(message)),
  );
  async function expectToPass(message) {
    await expect.poll(() => (one.tell(message), heard[1])).toContain(message);
  }

  await expectToPass('before');
  await onPostgres(
    'SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = current_database() AND pid != pg_backend_pid()',
    url,
  );
  await expectToPass('after');
  expect(heard[0]).toEqual([]);
  await Promise.all([one.close(), other.close()]);
});
