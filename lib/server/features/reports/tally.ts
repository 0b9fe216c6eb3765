import type { LineDto } from '@/lib/api/order';
import type { Counts, Period, Share, Summary } from '@/lib/api/reports';
import { lineTotal, revenueOf } from '@/lib/domain/order-total';
import { percentileOf, STAGES } from '@/lib/domain/stages';
import type { DetailedFact, Fact } from './facts';

const HOURS_IN_WEEK = 7 * 24;
const MAX_SHARES = 20;

const noCounts = (): Counts => ({ orders: 0, cancelled: 0, revenue: 0 });

/** Amounts in another currency count for nothing here: currencies are never added together. */
function count(counts: Counts, fact: Fact, currency: string, amount = revenueOf(fact)): void {
  counts.orders++;
  if (fact.status === 'CANCELLED') counts.cancelled++;
  else if (fact.currency === currency) counts.revenue += amount;
}

/** Adds up a period a day at a time, so that its orders are never all in memory. */
export class PeriodTally {
  private readonly days: Period['days'] = [];
  private readonly totals = noCounts();
  private readonly paid = new Map<string, { amount: number; orders: number }>();
  private readonly durations = STAGES.map((stage) => ({ stage, seconds: [] as number[] }));
  private readonly punctuality = { known: 0, onTime: 0 };
  private readonly readyErrors: number[] = [];

  constructor(private readonly currency: string) {}

  addDay(day: string, facts: Fact[]): void {
    const counts = { day, ...noCounts() };
    this.days.push(counts);
    for (const fact of facts) {
      for (const into of [counts, this.totals]) count(into, fact, this.currency);
      for (const { stage, seconds } of this.durations) {
        const value = fact[`${stage}Seconds`];
        if (value !== null) seconds.push(value);
      }
      if (fact.readyErrorSeconds !== null) this.readyErrors.push(fact.readyErrorSeconds);
      this.punctuality.known += Number(fact.isOnTime !== null);
      this.punctuality.onTime += Number(fact.isOnTime);
      if (fact.status === 'CANCELLED') continue;
      const { amount = 0, orders = 0 } = this.paid.get(fact.currency) ?? {};
      this.paid.set(fact.currency, { amount: amount + revenueOf(fact), orders: orders + 1 });
    }
  }

  result(): Period {
    const { days, currency, punctuality } = this;
    const errors = Float64Array.from(this.readyErrors).sort();
    const misses = errors.map(Math.abs).sort();
    const own = this.paid.get(currency);
    return {
      from: days[0]?.day ?? '',
      to: days.at(-1)?.day ?? '',
      days,
      ...this.totals,
      averageOrder: own ? Math.round(own.amount / own.orders) : null,
      otherRevenue: [...this.paid]
        .filter(([code]) => code !== currency)
        .map(([code, { amount }]) => ({ currency: code, amount })),
      onTimeShare: punctuality.known > 0 ? punctuality.onTime / punctuality.known : null,
      promises: { judged: punctuality.known, kept: punctuality.onTime },
      readyTimes: {
        orders: errors.length,
        medianErrorSeconds: percentileOf(misses, 0.5),
        p90ErrorSeconds: percentileOf(misses, 0.9),
        biasSeconds: percentileOf(errors, 0.5),
      },
      stages: this.durations.map(({ stage, seconds }) => {
        const sorted = Float64Array.from(seconds).sort();
        return {
          stage,
          orders: sorted.length,
          medianSeconds: percentileOf(sorted, 0.5),
          p90Seconds: percentileOf(sorted, 0.9),
        };
      }),
    };
  }
}

type Shares = Map<string, Share & { quantity: number }>;

function shareOf(shares: Shares, key: string, name = key): Share & { quantity: number } {
  const share = shares.get(key) ?? { key, name, quantity: 0, ...noCounts() };
  shares.set(key, share);
  return share;
}

function largest(shares: Shares): (Share & { quantity: number })[] {
  return [...shares.values()]
    .sort((a, b) => b.quantity - a.quantity || b.orders - a.orders || a.name.localeCompare(b.name))
    .slice(0, MAX_SHARES);
}

const withoutQuantity = ({ key, name, orders, cancelled, revenue }: Share): Share => ({
  key,
  name,
  orders,
  cancelled,
  revenue,
});

export class BreakdownTally {
  private readonly heatMap = Array<number>(HOURS_IN_WEEK).fill(0);
  private readonly partners: Shares = new Map();
  private readonly dishes: Shares = new Map();
  private readonly riders: Shares = new Map();
  private readonly reasons: Shares = new Map();

  constructor(private readonly currency: string) {}

  add(fact: DetailedFact): void {
    const { currency } = this;
    this.heatMap[fact.weekHour] = (this.heatMap[fact.weekHour] ?? 0) + 1;
    count(shareOf(this.partners, fact.partnerName ?? ''), fact, currency);
    if (fact.riderId)
      count(shareOf(this.riders, fact.riderId, fact.riderName ?? ''), fact, currency);
    if (fact.status === 'CANCELLED')
      return count(shareOf(this.reasons, fact.cancelReason ?? ''), fact, currency);

    const counted = new Set<Share>();
    for (const line of fact.items as LineDto[]) {
      const dish = shareOf(this.dishes, line.name.toLowerCase(), line.name);
      dish.quantity += line.quantity;
      count(dish, fact, currency, lineTotal(line));
      if (counted.has(dish)) dish.orders--;
      counted.add(dish);
    }
  }

  result(): Pick<Summary, 'heatMap' | 'partners' | 'dishes' | 'riders' | 'reasons'> {
    return {
      heatMap: this.heatMap,
      partners: largest(this.partners).map(withoutQuantity),
      dishes: largest(this.dishes),
      riders: largest(this.riders).map(withoutQuantity),
      reasons: largest(this.reasons).map(withoutQuantity),
    };
  }
}
