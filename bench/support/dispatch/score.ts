import { percentile, rounded } from '../figures';
import { LOAD_MINUTES, ride, type Day, type PlayedDay } from './days';

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** The figures of all the days' orders together, in minutes. */
export function score(days: readonly Day[], played: readonly PlayedDay[]) {
  const trips = days.flatMap((day, index) => {
    const { runs = [], promises = {} } = played[index] ?? {};
    return runs.map(({ leaves, orders }) => {
      const stops = orders.flatMap((id) => day.orders.filter((order) => order.id === id));
      const { handovers, back } = ride(day, leaves, stops);
      return {
        riderMinutes: LOAD_MINUTES + back - leaves,
        orders: handovers.map(({ order, at }) => ({
          took: at - order.placed,
          promised: (promises[order.id] ?? NaN) - order.placed,
        })),
      };
    });
  });
  const orders = trips.flatMap((trip) => trip.orders);
  const perOrder = (values: number[]): number => sum(values) / orders.length;
  const took = orders.map((order) => order.took);
  const p90 = percentile(took, 0.9);
  const meanPromise = perOrder(orders.map(({ promised }) => promised));
  return {
    mean: rounded(perOrder(took)),
    p90: rounded(p90),
    riderMinutes: rounded(perOrder(trips.map(({ riderMinutes }) => riderMinutes))),
    ...(!Number.isNaN(meanPromise) && {
      keptPercent: rounded(perOrder(orders.map((o) => (o.took <= o.promised ? 100 : 0)))),
      meanPromise: rounded(meanPromise),
      promiseToP90: rounded(meanPromise / p90),
    }),
  };
}
