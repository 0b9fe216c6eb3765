import { printerDto, type NewPrinter, type PrinterDto } from '@/lib/api/printers';
import type { Scope } from '../../platform/context';
import { newId } from '../../platform/ids';
import { notFound, type Outcome } from '../../platform/refusal';
import { changeTopic } from '../../platform/write/change-topic';

export async function listPrinters({ app, location }: Scope): Promise<PrinterDto[]> {
  const rows = await app.db.printer.findMany({
    where: { locationId: location.id },
    orderBy: { name: 'asc' },
  });
  return rows.map((row) => printerDto.parse(row));
}

export function addPrinter(scope: Scope, input: NewPrinter): Outcome<PrinterDto> {
  return changeTopic(scope, 'printers', async ({ tx }) =>
    printerDto.parse(
      await tx.printer.create({ data: { ...input, id: newId(), locationId: scope.location.id } }),
    ),
  );
}

export function replacePrinter(scope: Scope, id: string, input: NewPrinter): Outcome<PrinterDto> {
  return changeTopic(scope, 'printers', async ({ tx }) => {
    const [row] = await tx.printer.updateManyAndReturn({
      where: { id, locationId: scope.location.id },
      data: { station: null, ...input },
    });
    return row ? printerDto.parse(row) : notFound('printer');
  });
}

export function removePrinter(scope: Scope, id: string): Outcome<null> {
  return changeTopic(scope, 'printers', async ({ tx }) => {
    const { count } = await tx.printer.deleteMany({ where: { id, locationId: scope.location.id } });
    return count === 0 ? notFound('printer') : null;
  });
}
