import type { SettlementDto } from '@/lib/api/cash';
import type { CurrencyDay } from '@/lib/api/end-of-day';
import { addDays, fromWallClock, type DayRules } from '@/lib/domain/business-day';
import { sumOf } from '@/lib/domain/takings';
import type { Scope } from '../../platform/context';
import { byHolder, CASH_COLUMNS, cashIn, COLLECTED, riderNamesAt } from './held-cash';
import { toLines, toSettlementDto } from './settlements';

export function endOf(day: string, { dayStartsAt, timeZone }: DayRules): Date {
  return fromWallClock(`${addDays(day, 1)}T${dayStartsAt}`, timeZone);
}

/** Version 0.1.0 only marked the orders. Each rider's of one day stand for a settlement. */
async function unrecordedOn({ app, location }: Scope, day: string): Promise<SettlementDto[]> {
  const rows = await app.db.order.findMany({
    where: {
      ...COLLECTED,
      riderId: { in: [...(await riderNamesAt(app.db, location.id)).keys()] },
      cashSettledAt: { gte: endOf(addDays(day, -1), location), lt: endOf(day, location) },
      settlementId: null,
    },
    select: { ...CASH_COLUMNS, cashSettledAt: true },
    orderBy: { cashSettledAt: 'asc' },
  });
  return byHolder(rows).map(([holder, orders]) => ({
    ...holder,
    at: new Date(Number(orders.at(-1)?.cashSettledAt)).toISOString(),
    orders: toLines(orders),
    float: 0,
    expected: cashIn(orders),
    id: null,
    actor: null,
    counted: null,
    difference: null,
    note: null,
    takenBack: null,
  }));
}

export async function settlementsOn(scope: Scope, day: string): Promise<SettlementDto[]> {
  const rows = await scope.app.db.settlement.findMany({
    where: { locationId: scope.location.id, businessDay: day },
    orderBy: { id: 'asc' },
  });
  return [...(await unrecordedOn(scope, day)), ...rows.map(toSettlementDto)].sort((a, b) =>
    a.at.localeCompare(b.at),
  );
}

export function totalsOf(settlements: SettlementDto[]): CurrencyDay['settled'] {
  const standing = settlements.filter(({ takenBack }) => !takenBack);
  return {
    counted: sumOf(standing, ({ counted }) => counted ?? 0),
    difference: sumOf(standing, ({ difference }) => difference ?? 0),
    uncounted: sumOf(standing, ({ counted, expected }) => (counted === null ? expected : 0)),
  };
}
