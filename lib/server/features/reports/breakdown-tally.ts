import type { LineDto } from '@/lib/api/order';
import type { Share, Summary } from '@/lib/api/reports';
import { lineTotal, revenueOf } from '@/lib/domain/order-total';
import type { DetailedFact } from './facts';
import { Histogram, type PackedHistogram } from './histogram';

const HOURS_IN_WEEK = 7 * 24;
const MAX_SHARES = 20;
const BREAKDOWNS = ['partners', 'dishes', 'riders', 'reasons'] as const;
type Breakdown = (typeof BREAKDOWNS)[number];

type CountedShare = Share & { quantity: number };
/** Its revenue is by currency. */
type DayShare = Omit<CountedShare, 'revenue'> & { revenue: Record<string, number> };

/** A day's part in the breakdowns. It has every share, since a day's smallest can lead a year. */
export type BreakdownTotals = Record<Breakdown, DayShare[]> & { weekHours: PackedHistogram };

function noShares<T>(): Record<Breakdown, Map<string, T>> {
  return { partners: new Map(), dishes: new Map(), riders: new Map(), reasons: new Map() };
}

function shareOf(shares: Map<string, DayShare>, key: string, name = key): DayShare {
  const share = shares.get(key) ?? { key, name, orders: 0, cancelled: 0, quantity: 0, revenue: {} };
  // Rows come in no fixed order, which must not decide between two spellings.
  if (name < share.name) share.name = name;
  shares.set(key, share);
  return share;
}

function addRevenue({ revenue }: DayShare, currency: string, amount: number): void {
  revenue[currency] = (revenue[currency] ?? 0) + amount;
}

function addOrder(share: DayShare, fact: DetailedFact): void {
  share.orders++;
  if (fact.status === 'CANCELLED') share.cancelled++;
  else addRevenue(share, fact.currency, revenueOf(fact));
}

/** An order counts once for a dish, on however many lines it has it. */
function addLines(dishes: Map<string, DayShare>, { items, currency }: DetailedFact): void {
  const ordered = new Set<DayShare>();
  for (const line of items as LineDto[]) {
    const dish = shareOf(dishes, line.name.toLowerCase(), line.name);
    dish.quantity += line.quantity;
    addRevenue(dish, currency, lineTotal(line));
    ordered.add(dish);
  }
  for (const dish of ordered) dish.orders++;
}

export function breakdownTotalsOf(facts: DetailedFact[]): BreakdownTotals {
  const { partners, dishes, riders, reasons } = noShares<DayShare>();
  for (const fact of facts) {
    addOrder(shareOf(partners, fact.partnerName ?? ''), fact);
    if (fact.riderId) addOrder(shareOf(riders, fact.riderId, fact.riderName ?? ''), fact);
    if (fact.status === 'CANCELLED') addOrder(shareOf(reasons, fact.cancelReason ?? ''), fact);
    else addLines(dishes, fact);
  }
  return {
    weekHours: Histogram.of(facts.map(({ weekHour }) => weekHour)).pack(),
    partners: [...partners.values()],
    dishes: [...dishes.values()],
    riders: [...riders.values()],
    reasons: [...reasons.values()],
  };
}

function largest(shares: Map<string, CountedShare>): CountedShare[] {
  return [...shares.values()]
    .sort(
      (a, b) =>
        b.quantity - a.quantity ||
        b.orders - a.orders ||
        a.name.localeCompare(b.name) ||
        a.key.localeCompare(b.key),
    )
    .slice(0, MAX_SHARES);
}

function withoutQuantity({ key, name, orders, cancelled, revenue }: Share): Share {
  return { key, name, orders, cancelled, revenue };
}

/** Adds days up. A share goes by the name that it had on the first of them. */
export class BreakdownTally {
  private readonly weekHours = new Histogram();
  private readonly shares = noShares<CountedShare>();

  constructor(private readonly currency: string) {}

  addDay(totals: BreakdownTotals): void {
    this.weekHours.addPacked(totals.weekHours);
    for (const breakdown of BREAKDOWNS) {
      for (const share of totals[breakdown]) this.addShare(this.shares[breakdown], share);
    }
  }

  private addShare(sums: Map<string, CountedShare>, share: DayShare): void {
    const { key, name } = share;
    const sum = sums.get(key) ?? { key, name, orders: 0, cancelled: 0, quantity: 0, revenue: 0 };
    sum.orders += share.orders;
    sum.cancelled += share.cancelled;
    sum.quantity += share.quantity;
    sum.revenue += share.revenue[this.currency] ?? 0;
    sums.set(key, sum);
  }

  result(): Pick<Summary, 'heatMap' | Breakdown> {
    const { partners, dishes, riders, reasons } = this.shares;
    return {
      heatMap: Array.from({ length: HOURS_IN_WEEK }, (_, hour) => this.weekHours.countOf(hour)),
      partners: largest(partners).map(withoutQuantity),
      dishes: largest(dishes),
      riders: largest(riders).map(withoutQuantity),
      reasons: largest(reasons).map(withoutQuantity),
    };
  }
}
