import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { must } from '../support/api-client';
import { mockPrinter } from '../support/mock-printer';
import { pixelsOf, toPng } from '../support/png';
import { drainQueue } from '../support/queue';
import { picturesOf, readPaper, textOf } from '../support/read-paper';
import { test } from '../support/server-test';

const TICKET_PICTURE = 'tests/fixtures/ticket-in-every-script.png';

async function addPrinter(shop, fields) {
  const printer = await mockPrinter();
  const body = { name: 'Pass', isAuto: true, ...printer.address, ...fields };
  return Object.assign(printer, await must(shop.post('/printers', body)));
}

async function firstJob(app, printer) {
  await drainQueue(app);
  await expect.poll(() => printer.jobs.length).toBe(1);
  return printer.jobs[0];
}

const blackShare = (dots) => dots.flat().filter(Boolean).length / dots.flat().length;

test('a ticket in every script looks as it should', async ({ shop, app }) => {
  // Intl writes an American date the same way in every version of Node.
  await must(shop.patch('', { country: 'US' }));
  const printer = await addPrinter(shop, { codePage: 'pictures' });
  const dish = (name, more) => ({ name, quantity: 1, ...more });
  await shop.order('CONFIRMED', {
    displayNumber: '42',
    promisedAt: '2020-03-01T18:30:00Z',
    customer: { name: 'Łucja Şahin-Ørsted' },
    allergyNote: '对花生严重过敏，मूँगफली से एलर्जी',
    notes: 'الرجاء الاتصال على 612 عند الوصول (باب B2) وعدم رن الجرس، شكرًا',
    items: [
      dish('Phở bò tái, không hành', { quantity: 1200 }),
      dish('Σουβλάκι χοιρινό', { notes: 'Без лука и чеснока' }),
      dish('شاورما دجاج XL', { quantity: 2, modifiers: [{ kind: 'REMOVE', name: 'بصل' }] }),
      dish('פלאפל (5 כדורים) בפיתה'),
      dish('पनीर टिक्का मिर्च क्षीर'),
      dish('কাচ্চি বিরিয়ানি, কোর্মা'),
      dish('கொத்து பரோட்டா'),
      dish('ก๋วยเตี๋ยวต้มยำกุ้งน้ำข้นไม่ใส่ผักชีและถั่วลิสงเผ็ดน้อย'),
      dish('宫保鸡丁', { notes: '不要放花生和香菜，少放一点辣椒，米饭请另外装，謝謝。' }),
      dish('豚骨ラーメン、鯵の刺身'),
      dish('김치찌개와 비빔밥'),
    ],
  });
  const rows = readPaper(await firstJob(app, printer));
  expect(textOf(rows)).toBe('');

  const png = toPng(picturesOf(rows).flat());
  if (process.env.UPDATE_PICTURES) writeFileSync(TICKET_PICTURE, png);
  const isSame = pixelsOf(png).equals(pixelsOf(readFileSync(TICKET_PICTURE)));
  expect(isSame, `Run with UPDATE_PICTURES=1, and look at ${TICKET_PICTURE}`).toBe(true);
});

test.for(['对花生过敏', 'मूँगफली से एलर्जी'])(
  'the allergy %s is a picture in white on black, and the rest stays text',
  async (allergyNote, { shop, app }) => {
    const printer = await addPrinter(shop);
    await shop.order('CONFIRMED', { allergyNote, items: [{ name: 'Crêpe', quantity: 2 }] });
    const rows = readPaper(await firstJob(app, printer));
    expect(textOf(rows)).toMatch(/2x +Crêpe/);
    expect(textOf(rows)).not.toMatch(/\?|READ THE SCREEN/);
    const [allergy, ...others] = picturesOf(rows);
    expect(others).toEqual([]);
    expect(allergy.length).toBeGreaterThan(24);
    expect(blackShare(allergy)).toBeGreaterThan(0.7);
    expect(blackShare(allergy)).toBeLessThan(0.95);
  },
);

test('an allergy that no font has sends the cooks to the screen', async ({ shop, app }) => {
  const printer = await addPrinter(shop);
  await shop.order('CONFIRMED', { allergyNote: 'ለውዝ' });
  const [first] = readPaper(await firstJob(app, printer));
  expect(first).toEqual({ text: 'READ THE SCREEN', isInverted: true, isLarge: true });
});

test.for([
  [undefined, 'picture'],
  ['cp858', 'text'],
  ['windows1252', 'text'],
  ['epson', 'text'],
  ['cp866', 'picture'],
])('with the code page %s, € goes as %s', async ([codePage, form], { shop, app }) => {
  const printer = await addPrinter(shop, { codePage });
  await shop.order('CONFIRMED', { notes: 'Change for 50 €' });
  const rows = readPaper(await firstJob(app, printer));
  expect(textOf(rows).match(/Change for.*/)?.[0]).toBe(
    form === 'text' ? 'Change for 50 €' : undefined,
  );
  expect(picturesOf(rows).length > 0).toBe(form === 'picture');
});

test('a change that names no code page keeps it, and an unknown one is refused', async ({
  shop,
}) => {
  const { id, address } = await addPrinter(shop, { codePage: 'cp866' });
  const change = (fields) => shop.put(`/printers/${id}`, { name: 'Grill', ...address, ...fields });
  expect(await must(change())).toMatchObject({ name: 'Grill', codePage: 'cp866' });
  expect((await change({ codePage: 'utf8' })).status).toBe(422);
  expect((await must(change({ codePage: 'pictures' }))).codePage).toBe('pictures');
});

test('a test print shows which code pages a printer has', async ({ shop, app }) => {
  const printer = await addPrinter(shop);
  await must(shop.post(`/printers/${printer.id}/test`));
  const job = await firstJob(app, printer);

  /** Each row of text that lies above a picture, by the heading above it. */
  const samplesOn = (rows) =>
    rows.flatMap(({ text }, at) =>
      text && rows[at + 1]?.dots && !rows[at + 2]?.dots ? [[rows[at - 1].text, text]] : [],
    );
  const onEpson = samplesOn(readPaper(job));
  expect(onEpson).toHaveLength(10);
  expect(onEpson).toContainEqual(['Western European (PC858)', '€ é ñ ã ø Á ß']);
  expect(onEpson).toContainEqual(['Greek (Windows-1253)', '€ Γ Ω α β λ έ']);

  const onCheap = samplesOn(readPaper(job, { 0: 'cp437', 17: 'cp866' }));
  const working = onCheap.filter(([, text], at) => text === onEpson[at][1]);
  expect(working.map(([heading]) => heading)).toEqual(['Standard (PC437)', 'Cyrillic (PC866)']);
  expect(textOf(readPaper(job))).not.toContain('READ THE SCREEN');
});

test('a test print that fails is shown', async ({ shop, app, clock }) => {
  const printer = await addPrinter(shop);
  printer.switchOff();
  await must(shop.post(`/printers/${printer.id}/test`));
  for (let attempt = 0; attempt < 3; attempt++) {
    await drainQueue(app);
    clock.advance(70_000);
  }
  const { notices } = await must(shop.get('/notices'));
  expect(notices).toMatchObject([{ kind: 'test_print_failed', subject: 'Pass', canRetry: true }]);
});
