import { runCommand } from '../tests/support/server-process';
import { OWNER, setUpOwner } from '../tests/support/shop';
import { button, column } from './support/board';
import { expect, expectAccessible, expectLive, test } from './support/browser-test';

test('a newcomer goes from the printed link to a living sample, and deletes it', async ({
  freshServer,
  device,
}) => {
  test.slow();
  const page = await device({
    locale: 'es-MX',
    timezoneId: 'America/Mexico_City',
    allowsNetworkErrors: true,
  });
  await page.goto(/http\S+setup\?token=\S+/.exec(freshServer.output)[0]);
  await expect(page.getByLabel('Zona horaria')).toHaveValue('America/Mexico_City');
  await expect(page.getByLabel('Moneda')).toHaveValue('MXN');
  await expectAccessible(page);
  await page.getByLabel('Nombre del restaurante').fill('Taquería Sol');
  await page.getByLabel('Usuario').fill('sol');
  await page.getByLabel('Contraseña').fill('una buena clave');
  await button(page, 'Abrir el tablero').click();
  await page.waitForURL('**/l/sample/board');

  await expectLive(page);
  await expect(page.locator('[data-status] [data-count]')).toHaveText(Array(7).fill(/[1-9]/));
  // The simulated staff confirm orders too, so the column need not grow.
  const received = () =>
    column(page, 'RECEIVED').getByRole('heading', { level: 3 }).allTextContents();
  const before = await received();
  const arrivals = async () => (await received()).filter((number) => !before.includes(number));
  await page.getByRole('switch', { name: 'Simular hora punta' }).click();
  await expect.poll(arrivals, { timeout: 30_000 }).not.toEqual([]);

  const otherTab = await page.context().newPage();
  await otherTab.goto(page.url());
  await expectLive(otherTab);
  await button(page, 'Borrar el restaurante de ejemplo').click();
  await button(page, 'Borrar').click();
  await expect(page).toHaveURL(/\/l\/taqueria-sol\/board$/);
  await expect(otherTab).toHaveURL(/\/l\/taqueria-sol\/board$/);
  await expect(page.getByText('Los pedidos nuevos aparecen aquí')).toBeVisible();
});

test('a password reset from the command line lets the owner back in', async ({
  freshServer,
  device,
}) => {
  await setUpOwner(freshServer.api);
  const password = /Password: (\S+)/.exec(
    runCommand(['reset-password'], freshServer.env).stdout,
  )[1];

  const page = await device({ allowsNetworkErrors: true });
  await page.goto(`${freshServer.origin}/l/casa-test/settings/keys`);
  await page.getByLabel('Username').fill(OWNER.username);
  await page.getByLabel('Password').fill(OWNER.password);
  await button(page, 'Sign in').click();
  await expect(page.getByText('That username and password do not match.')).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel('Password').fill(password);
  await button(page, 'Sign in').click();
  await expect(page.getByRole('heading', { name: 'API keys' })).toBeVisible();
});

test('a taken port or an unreachable database ends start-up with one sentence', async ({
  server,
}) => {
  const taken = runCommand([], server.env);
  expect([taken.status, taken.stderr]).toEqual([
    1,
    expect.stringMatching(/^Port \d+ is taken: .*\.\n$/),
  ]);

  // The other server answers there, but not as PostgreSQL would.
  const DATABASE_URL = `postgresql://user:hunter2@127.0.0.1:${server.env.PORT}/db`;
  const unreachable = runCommand([], { ...server.env, PORT: '0', DATABASE_URL });
  expect(unreachable.stderr).toMatch(/^PostgreSQL cannot be reached .*DATABASE_URL\.\n$/);
  expect(unreachable.stderr).not.toContain('hunter2');
});
