// `.ci/check-install` also runs this file against each installed package, which must find its fonts.
import { must } from '../tests/support/api-client';
import { mockPrinter } from '../tests/support/mock-printer';
import { picturesOf, readPaper, textOf } from '../tests/support/read-paper';
import { button } from './support/board';
import { expect, test } from './support/browser-test';

test('a manager makes a test print, and chooses a code page by it', async ({
  shop,
  openScreen,
}, testInfo) => {
  const printer = await mockPrinter();
  await must(shop.post('/printers', { name: 'Pass', isAuto: true, ...printer.address }));
  const page = await openScreen('settings/printers');
  const row = page.getByRole('listitem').filter({ hasText: '80 mm' });
  await expect(row).toContainText('Standard (PC437)');

  await button(page, 'Test print').click();
  await expect(page.getByText('Sent to Pass')).toBeVisible();
  await expect.poll(() => printer.jobs.length).toBe(1);
  const testPage = readPaper(printer.jobs[0]);
  expect(textOf(testPage)).toMatch(/^Test print\nPass\n.*Western European \(PC858\)\n€/s);
  expect(picturesOf(testPage)).toHaveLength(14);
  await page.screenshot({ path: testInfo.outputPath('list.png') });

  await button(page, 'Edit Pass').click();
  await page.getByLabel('Code page').selectOption('Western European (PC858)');
  await expect(button(page, 'Save')).toBeInViewport({ ratio: 1 });
  await page.screenshot({ path: testInfo.outputPath('dialog.png'), animations: 'disabled' });
  await button(page, 'Save').click();
  await expect(row).toContainText('Western European (PC858)');

  await shop.order('CONFIRMED', { notes: 'Change for 50 €', allergyNote: '花生' });
  await expect.poll(() => printer.jobs.length).toBe(2);
  const ticket = readPaper(printer.jobs[1]);
  expect(textOf(ticket)).toContain('Change for 50 €');
  expect(picturesOf(ticket)).toHaveLength(1);

  printer.switchOff();
  await button(page, 'Test print').click();
  await expect(page.getByText('The test page was not printed: Pass does not answer.')).toBeVisible({
    timeout: 30_000,
  });
});
