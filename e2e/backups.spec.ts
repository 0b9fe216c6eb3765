import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { OWNER, openShop, setUpOwner } from '../tests/support/shop';
import { button } from './support/board';
import { expect, expectAccessible, test } from './support/browser-test';

test('the owner hears of an unplugged disk, backs up again and downloads the file', async ({
  freshServer: server,
  device,
}) => {
  const usb = join(server.env.DATA_DIR, 'usb');
  const shop = await openShop(await setUpOwner(server.api));
  await server.stop('SIGTERM');
  server.env.BACKUP_COPY_DIR = usb;
  await server.start();

  const page = await device();
  await page.request.post(`${server.origin}/api/v1/session`, {
    data: OWNER,
    headers: { Origin: server.origin },
  });
  await page.goto(`${server.origin}/l/${shop.slug}/settings/backups`);
  const notice = page.getByText('Backups cannot be copied to their second disk');
  await expect(notice).toBeVisible();
  await expect(page.getByText('The folder is not there')).toBeVisible();
  await expectAccessible(page);

  mkdirSync(join(usb, 'ticketrail'), { recursive: true });
  await button(page, 'Back up now').click();
  await expect(page.getByText('Copied to the second folder')).toBeVisible();
  await expect(notice).toBeHidden();

  const downloading = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download' }).click();
  const download = await downloading;
  const kept = readFileSync(join(server.env.DATA_DIR, 'backups', download.suggestedFilename()));
  expect(download.suggestedFilename()).toMatch(/^on-request-/);
  expect(readFileSync(await download.path()).equals(kept)).toBe(true);
});
