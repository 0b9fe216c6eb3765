import { z } from 'zod';
import { CODE_PAGES } from '@/lib/domain/code-pages';
import { LANGUAGES } from '@/lib/domain/languages';
import * as field from './fields';
import { PAPER_WIDTHS_MM } from './limits';

export const newPrinter = z.object({
  name: field.name,
  host: z.union([z.ipv4(), z.ipv6(), z.hostname()], 'Expected an address such as 192.168.1.50'),
  port: z.int().min(1).max(65535).default(9100),
  paperMm: z.literal(PAPER_WIDTHS_MM).default(80),
  station: field.optionalName.describe('Without one it prints every line.'),
  isAuto: z.boolean().default(false).describe('Prints each order once, when it reaches the cooks.'),
  language: z.enum(LANGUAGES).default('en'),
  codePage: z
    .enum(CODE_PAGES)
    .optional()
    .describe(
      'What is sent as text; the rest goes as pictures. Without it a new printer gets cp437, and a changed one keeps its own.',
    ),
});
export type NewPrinter = z.infer<typeof newPrinter>;

export const printerDto = z
  .object({
    id: z.string(),
    name: z.string(),
    host: z.string(),
    port: z.int(),
    paperMm: z.int(),
    station: z.string().nullable(),
    isAuto: z.boolean(),
    language: z.string(),
    codePage: z.enum(CODE_PAGES),
  })
  .meta({ id: 'Printer' });
export type PrinterDto = z.infer<typeof printerDto>;

export const printerList = z.object({ printers: z.array(printerDto) });
export const printRequest = z.object({ printerId: field.id });
