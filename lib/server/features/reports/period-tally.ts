import type { Counts, Period } from '@/lib/api/reports';
import { revenueOf } from '@/lib/domain/order-total';
import { STAGES } from '@/lib/domain/stages';
import type { Fact } from './facts';
import { Histogram, type PackedHistogram } from './histogram';

const TIMINGS = [...STAGES, 'readyError'] as const;
type Timing = (typeof TIMINGS)[number];

/** The orders that are not cancelled, by currency: currencies are never added together. */
type Sales = Record<string, { orders: number; amount: number }>;

/** A day's part in a period. It is stored, so it depends on no setting of the location. */
export interface PeriodTotals {
  orders: number;
  cancelled: number;
  sales: Sales;
  promises: Period['promises'];
  seconds: Record<Timing, PackedHistogram>;
}

function byTiming<T>(make: (timing: Timing) => T): Record<Timing, T> {
  return Object.fromEntries(TIMINGS.map((timing) => [timing, make(timing)])) as Record<Timing, T>;
}

function addSales(sales: Sales, currency: string, orders: number, amount: number): void {
  const sum = (sales[currency] ??= { orders: 0, amount: 0 });
  sum.orders += orders;
  sum.amount += amount;
}

export function periodTotalsOf(facts: Fact[]): PeriodTotals {
  const sold = facts.filter(({ status }) => status !== 'CANCELLED');
  const sales: Sales = {};
  for (const fact of sold) addSales(sales, fact.currency, 1, revenueOf(fact));
  return {
    orders: facts.length,
    cancelled: facts.length - sold.length,
    sales,
    promises: {
      judged: facts.filter(({ isOnTime }) => isOnTime !== null).length,
      kept: facts.filter(({ isOnTime }) => isOnTime).length,
    },
    seconds: byTiming((timing) =>
      Histogram.of(facts.map((fact) => fact[`${timing}Seconds`])).pack(),
    ),
  };
}

/** Adds days up to a period, in the currency that the location has now. */
export class PeriodTally {
  private readonly days: Period['days'] = [];
  private readonly sales: Sales = {};
  private readonly promises = { judged: 0, kept: 0 };
  private readonly seconds = byTiming(() => new Histogram());

  constructor(private readonly currency: string) {}

  addDay(day: string, { orders, cancelled, sales, promises, seconds }: PeriodTotals): void {
    this.days.push({ day, orders, cancelled, revenue: sales[this.currency]?.amount ?? 0 });
    for (const [currency, sum] of Object.entries(sales))
      addSales(this.sales, currency, sum.orders, sum.amount);
    this.promises.judged += promises.judged;
    this.promises.kept += promises.kept;
    for (const timing of TIMINGS) this.seconds[timing].addPacked(seconds[timing]);
  }

  result(): Period {
    const { days, promises, seconds } = this;
    const { [this.currency]: own, ...others } = this.sales;
    const sumOf = (key: keyof Counts): number => days.reduce((sum, day) => sum + day[key], 0);
    const misses = seconds.readyError.withoutSigns();
    return {
      from: days[0]?.day ?? '',
      to: days.at(-1)?.day ?? '',
      days,
      orders: sumOf('orders'),
      cancelled: sumOf('cancelled'),
      revenue: sumOf('revenue'),
      averageOrder: own ? Math.round(own.amount / own.orders) : null,
      otherRevenue: Object.entries(others)
        .map(([currency, { amount }]) => ({ currency, amount }))
        .sort((a, b) => a.currency.localeCompare(b.currency)),
      onTimeShare: promises.judged > 0 ? promises.kept / promises.judged : null,
      promises,
      readyTimes: {
        orders: misses.size,
        medianErrorSeconds: misses.percentile(0.5),
        p90ErrorSeconds: misses.percentile(0.9),
        biasSeconds: seconds.readyError.percentile(0.5),
      },
      stages: STAGES.map((stage) => ({
        stage,
        orders: seconds[stage].size,
        medianSeconds: seconds[stage].percentile(0.5),
        p90Seconds: seconds[stage].percentile(0.9),
      })),
    };
  }
}
