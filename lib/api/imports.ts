import { z } from 'zod';
import * as field from './fields';

export const importOptions = z.object({
  dryRun: z.stringbool().default(false).describe('Only says what would happen.'),
  dateOrder: z.enum(['dmy', 'mdy']).optional().describe('For dates such as 03/04/2026.'),
  decimal: z.enum(['dot', 'comma']).optional().describe('For amounts such as 1,250.'),
  map: field
    .text(2000)
    .regex(/^\w+:-?\d+(?:,\w+:-?\d+)*$/, 'Expected pairs such as item:3,quantity:4')
    .optional()
    .describe('Fields and the columns to read them from, counted from 0. -1 is none.'),
  confirm: z.stringbool().default(false).describe('Orders arrive confirmed, and so do not ring.'),
  progress: z
    .stringbool()
    .default(false)
    .describe('Replies with lines of JSON: {done, total}, and last the result.'),
});
export type ImportOptions = z.infer<typeof importOptions>;

export const columnMapping = z.object({
  headings: z.array(z.string()),
  fields: z.record(z.string(), z.int()).describe('Each field’s column, or -1.'),
});
export type ColumnMapping = z.infer<typeof columnMapping>;

export const ROW_FAULTS = [
  'missing',
  'unreadable',
  'no_time',
  'extra_cells',
  'conflict',
  'invalid',
] as const;

const rowProblem = z.object({
  row: z.int().describe('As a spreadsheet numbers it.'),
  message: z.string(),
  fault: z.enum(ROW_FAULTS),
  column: z.string(),
  value: z.string(),
});
export type RowProblem = z.infer<typeof rowProblem>;

const summary = z.object({
  created: z.int(),
  duplicates: z.int(),
  problems: z
    .array(rowProblem)
    .describe('The first 1,000. An order with any problem is left out whole.'),
  problemCount: z.int(),
  mapping: columnMapping,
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
});
export type OrderImport = z.infer<typeof orderImport>;

export const menuImport = summary.extend({
  items: z.array(
    z.looseObject({ name: z.string(), price: z.int(), category: maybeText, station: maybeText }),
  ),
});
export type MenuImport = z.infer<typeof menuImport>;

export interface ImportProgress {
  done: number;
  total: number;
}
