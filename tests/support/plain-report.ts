import { addDays, daysBetween } from '@/lib/domain/business-day';
import { STAGES } from '@/lib/domain/stages';

// A report worked out the slow way, from whole orders, and sharing no counting with the server.

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const isSold = ({ status }) => status !== 'CANCELLED';
const known = (orders, field) => orders.map((order) => order[field]).filter((x) => x !== null);
const distinct = (values) => [...new Set(values)];

export function plainPercentile(values, share) {
  if (values.length === 0) return null;
  const sorted = values.toSorted((a, b) => a - b);
  const rank = share * (sorted.length - 1);
  const [below, above] = [sorted[Math.floor(rank)], sorted[Math.ceil(rank)]];
  return Math.round(below + (above - below) * (rank % 1));
}

function countsOf(orders, currency) {
  const paid = orders.filter((order) => isSold(order) && order.currency === currency);
  return {
    orders: orders.length,
    cancelled: orders.length - orders.filter(isSold).length,
    revenue: sum(paid.map(({ total, tip }) => Math.max(0, Number(total - tip)))),
  };
}

function periodOf(orders, currency, from, to) {
  const counts = countsOf(orders, currency);
  const currencies = orders.filter(isSold).map((order) => order.currency);
  const paid = currencies.filter((code) => code === currency).length;
  const promises = known(orders, 'isOnTime');
  const kept = promises.filter(Boolean).length;
  const errors = known(orders, 'readyErrorSeconds');
  const days = Array.from({ length: daysBetween(from, to) + 1 }, (_, n) => addDays(from, n));
  const on = (day) => orders.filter(({ businessDay }) => businessDay === day);
  return {
    from,
    to,
    ...counts,
    days: days.map((day) => ({ day, ...countsOf(on(day), currency) })),
    averageOrder: paid ? Math.round(counts.revenue / paid) : null,
    otherRevenue: distinct(currencies.filter((code) => code !== currency))
      .sort()
      .map((code) => ({ currency: code, amount: countsOf(orders, code).revenue })),
    onTimeShare: promises.length ? kept / promises.length : null,
    promises: { judged: promises.length, kept },
    readyTimes: {
      orders: errors.length,
      medianErrorSeconds: plainPercentile(errors.map(Math.abs), 0.5),
      p90ErrorSeconds: plainPercentile(errors.map(Math.abs), 0.9),
      biasSeconds: plainPercentile(errors, 0.5),
    },
    stages: STAGES.map((stage) => {
      const seconds = known(orders, `${stage}Seconds`);
      const [medianSeconds, p90Seconds] = [0.5, 0.9].map((at) => plainPercentile(seconds, at));
      return { stage, orders: seconds.length, medianSeconds, p90Seconds };
    }),
  };
}

function sharesOf(rows, keyOf, nameOf, figuresOf) {
  const shares = distinct(rows.map(keyOf)).map((key) => {
    const own = rows.filter((row) => keyOf(row) === key);
    const [firstDay] = own.map(({ businessDay }) => businessDay).sort();
    const [name] = own
      .filter(({ businessDay }) => businessDay === firstDay)
      .map(nameOf)
      .sort();
    return { key, name, ...figuresOf(own) };
  });
  const bySize = (a, b) => (b.quantity ?? 0) - (a.quantity ?? 0) || b.orders - a.orders;
  return shares
    .sort((a, b) => bySize(a, b) || a.name.localeCompare(b.name) || a.key.localeCompare(b.key))
    .slice(0, 20);
}

function breakdownsOf(orders, currency) {
  const by = (rows, key, name = key) =>
    sharesOf(
      rows,
      (row) => row[key] ?? '',
      (row) => row[name] ?? '',
      (own) => countsOf(own, currency),
    );
  const lines = orders
    .filter(isSold)
    .flatMap((order) =>
      order.items.map((line) => ({ ...line, businessDay: order.businessDay, order })),
    );
  const priceOf = (line) =>
    line.quantity * sum([line, ...line.modifiers].map((part) => part.unitPrice));
  return {
    heatMap: Array.from(
      { length: 168 },
      (_, hour) => orders.filter((o) => o.weekHour === hour).length,
    ),
    partners: by(orders, 'partnerName'),
    riders: by(
      orders.filter(({ riderId }) => riderId),
      'riderId',
      'riderName',
    ),
    reasons: by(
      orders.filter((order) => !isSold(order)),
      'cancelReason',
    ),
    dishes: sharesOf(
      lines,
      ({ name }) => name.toLowerCase(),
      ({ name }) => name,
      (own) => ({
        orders: distinct(own.map(({ order }) => order)).length,
        cancelled: 0,
        quantity: sum(own.map(({ quantity }) => quantity)),
        revenue: sum(own.filter(({ order }) => order.currency === currency).map(priceOf)),
      }),
    ),
  };
}

/** All of a summary but its slowest stage. */
export async function plainReport({ db }, locationId, from, to) {
  const { currency } = await db.location.findUniqueOrThrow({ where: { id: locationId } });
  const all = await db.order.findMany({ where: { locationId } });
  const between = (first, last) =>
    all.filter(({ businessDay: day }) => day >= first && day <= last);
  const before = [addDays(from, -daysBetween(from, to) - 1), addDays(from, -1)];
  return {
    currency,
    ...periodOf(between(from, to), currency, from, to),
    ...breakdownsOf(between(from, to), currency),
    previous: periodOf(between(...before), currency, ...before),
  };
}
