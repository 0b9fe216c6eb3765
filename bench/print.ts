import { setImmediate as nextTurn } from 'node:timers/promises';
import { MAX_MODIFIERS, MAX_NOTE_LENGTH, MAX_ORDER_LINES } from '@/lib/api/limits';
import { paperBytes } from '@/lib/server/features/printing/paper-bytes';
import type { PrintLine } from '@/lib/server/features/printing/paper-text';
import { machine, rounded } from './support/figures';

const PRINTER = { paperMm: 80, language: 'en', codePage: 'cp437' } as const;
const NAMES = [
  '宫保鸡丁，不要花生',
  'شاورما دجاج بدون بصل',
  'पनीर टिक्का मसाला',
  'ต้มยำกุ้งน้ำข้น',
  '김치찌개',
];

const dishes = (count: number, names: string[]): PrintLine[] =>
  Array.from({ length: count }, (_, at) => ({
    quantity: '1x',
    text: names[at % names.length] ?? '',
  }));

/** Characters from all over the Chinese block, so that most of its font files are read. */
const scatteredNote = String.fromCodePoint(
  ...Array.from({ length: MAX_NOTE_LENGTH }, (_, at) => 0x4e00 + at * 10),
);

const TICKETS: Record<string, PrintLine[]> = {
  '10 dishes as pictures, first after a start': dishes(10, NAMES),
  '10 dishes as pictures': dishes(10, NAMES),
  '10 dishes as text': dishes(10, ['Burger']),
  '500 dishes as pictures': dishes(MAX_ORDER_LINES, NAMES),
  '500 dishes with 50 options each, as text': dishes(MAX_ORDER_LINES * (1 + MAX_MODIFIERS), [
    'Burger',
  ]),
  'A note of 2,000 different Chinese characters': [{ text: scatteredNote }],
  '500 such notes, cut short': dishes(MAX_ORDER_LINES, [scatteredNote]),
};

function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** A stall is one turn of the event loop. Its CPU time is the figure to trust on a busy machine. */
async function measure(ticket: string, lines: PrintLine[]): Promise<object> {
  const start = performance.now();
  let [isDone, stallMs, stallCpuMs] = [false, 0, 0];
  const making = paperBytes(lines, PRINTER).finally(() => (isDone = true));
  while (!isDone) {
    const [time, cpu] = [performance.now(), cpuMs()];
    await nextTurn();
    stallMs = Math.max(stallMs, performance.now() - time);
    stallCpuMs = Math.max(stallCpuMs, cpuMs() - cpu);
  }
  return {
    ticket,
    totalMs: rounded(performance.now() - start),
    stallMs: rounded(stallMs),
    stallCpuMs: rounded(stallCpuMs),
    kB: rounded((await making).length / 1000),
    residentMB: Math.round(process.memoryUsage.rss() / 1e6),
  };
}

console.log(`${machine()}. Making a ticket's bytes, and the longest that other work waits.`);
const rows: object[] = [];
for (const [ticket, lines] of Object.entries(TICKETS)) rows.push(await measure(ticket, lines));
console.table(rows);
