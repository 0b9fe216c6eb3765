import { z } from 'zod';
import * as field from './fields';

/** What spreadsheets save CSV in, other than Unicode. */
export const CODE_PAGES = [
  'windows-1252',
  'macintosh',
  'cp850',
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'windows-1255',
  'windows-1256',
  'windows-874',
  'gbk',
  'big5',
  'shift_jis',
  'euc-kr',
] as const;
export type CodePage = (typeof CODE_PAGES)[number];

export const importOptions = z.object({
  dryRun: z.stringbool().default(false).describe('Only says what would happen.'),
  dateOrder: z.enum(['dmy', 'mdy']).optional().describe('For dates such as 03/04/2026.'),
  decimal: z.enum(['dot', 'comma']).optional().describe('For amounts such as 1,250.'),
  map: field
    .text(2000)
    .regex(/^\w+:-?\d+(?:,\w+:-?\d+)*$/, 'Expected pairs such as item:3,quantity:4')
    .optional()
    .describe('Fields and the columns to read them from, counted from 0. -1 is none.'),
  sheet: field.text(200).optional().describe('The name of the sheet to read in an .xlsx file.'),
  encoding: z.enum(CODE_PAGES).optional().describe('For a CSV file that is not in Unicode.'),
  timeOfDay: z.iso
    .time({ precision: -1, error: 'Expected a time such as 13:00' })
    .optional()
    .describe('HH:mm, for dates that have no time.'),
  reused: z
    .enum(['problem', 'new'])
    .default('problem')
    .describe('What an order is whose number is known, but with other content.'),
  past: z
    .enum(['history', 'board'])
    .default('history')
    .describe('Where orders from earlier days go, if the file gives them no status.'),
  confirm: z.stringbool().default(false).describe('Orders arrive confirmed, and so do not ring.'),
  progress: z
    .stringbool()
    .default(false)
    .describe('Replies with lines of JSON: {stage, done, total}, and last the result.'),
});
export type ImportOptions = z.infer<typeof importOptions>;

export const columnMapping = z.object({
  headings: z.array(z.string()),
  fields: z.record(z.string(), z.int()).describe('Each field’s column, or -1.'),
  isGuessed: z.boolean().optional().describe('The file has no headings.'),
  alternatives: z
    .array(z.object({ field: z.string(), column: z.int() }))
    .optional()
    .describe('One of these is right. Send it in `map`.'),
});
export type ColumnMapping = z.infer<typeof columnMapping>;

export const ROW_FAULTS = [
  'missing',
  'unreadable',
  'no_time',
  'extra_cells',
  'conflict',
  'invalid',
  'no_day',
  'reused',
  'dish_differs',
  'cancelled_in_file',
  'delivered_ahead',
] as const;

const rowProblem = z.object({
  row: z.int().describe('As a spreadsheet numbers it.'),
  message: z.string(),
  fault: z.enum(ROW_FAULTS),
  column: z.string(),
  value: z.string(),
});
export type RowProblem = z.infer<typeof rowProblem>;

const skippedRows = z.object({
  row: z.int(),
  lastRow: z.int(),
  reason: z.enum(['headings', 'title', 'blank', 'total', 'outside']),
  cell: z.string().optional().describe('The first that lies outside the table, such as XFD9.'),
});
export type SkippedRows = z.infer<typeof skippedRows>;

const summary = z.object({
  created: z.int(),
  duplicates: z.int(),
  problems: z
    .array(rowProblem)
    .describe('The first 1,000. An order with any problem is left out whole.'),
  problemCount: z.int(),
  questions: z
    .array(z.enum(['timeOfDay', 'reused']))
    .describe('The options that would settle some of the problems.'),
  rows: z
    .object({
      total: z.int(),
      imported: z.int(),
      duplicates: z.int(),
      skipped: z.int(),
      problems: z.int(),
    })
    .describe('Every row, down to the last with anything in it, counts as one of the four.'),
  skipped: z.array(skippedRows).describe('The first 1,000 runs of rows.'),
  mapping: columnMapping,
  ignoredColumns: z.array(z.string()).describe('By heading, or by letter if they have none.'),
  sheet: z.string().optional().describe('The one that was read, in an .xlsx file.'),
  ignoredSheets: z.array(z.string()),
  encoding: z.enum(CODE_PAGES).optional().describe('If the file is not in Unicode.'),
});
export type ImportSummary = z.infer<typeof summary>;

const maybeText = z.string().nullish();

const importedOrder = z.looseObject({
  externalId: z.string(),
  displayNumber: maybeText,
  status: z.string(),
  customer: z.object({ name: maybeText, phone: maybeText }),
  promisedAt: maybeText,
  items: z.array(z.looseObject({ name: z.string(), quantity: z.int() })),
  currency: z.string(),
  total: z.int(),
});

export const orderImport = summary.extend({
  orders: z.array(importedOrder).describe('The first 1,000, as they were read.'),
  past: z.int().describe('How many of the new ones are from earlier days, and have no status.'),
});
export type OrderImport = z.infer<typeof orderImport>;

export const menuImport = summary.extend({
  items: z.array(
    z.looseObject({
      name: z.string(),
      price: z.int(),
      category: maybeText,
      station: maybeText,
      sizes: z.array(z.object({ name: z.string(), price: z.int() })).optional(),
    }),
  ),
  optionGroups: z
    .array(z.object({ name: z.string() }))
    .describe('These count among `created` and `duplicates`.'),
});
export type MenuImport = z.infer<typeof menuImport>;

/** The `path` of a `too_large` refusal's error. */
export type ImportLimit = 'bytes' | 'unpacked' | 'rows' | 'dishes' | 'memory' | 'time';

export interface ImportProgress {
  /** Reading counts bytes, and what follows counts rows. */
  stage: 'reading' | 'rows';
  done: number;
  total: number;
}
