import { chosenAmong, chosenEngines, chosenSizes } from './support/choices';
import { inParallel, machine } from './support/figures';
import { timeBackup } from './support/history/backup';
import { compareEverydayWork } from './support/history/everyday';
import { timeExport, timeReports } from './support/history/reports';
import {
  closeRestaurant,
  giveHistory,
  openRestaurant,
  renewOrders,
  type Restaurant,
} from './support/history/restaurant';
import { timeSearches } from './support/history/searches';

// npm run bench:history -- [engines] [sizes] [parts]
// A million orders take long to write and to index, so everything that needs them is timed here.

type Part = (full: Restaurant[], empty: Restaurant) => Promise<object[]>;

function oneByOne(measure: (restaurant: Restaurant) => Promise<object | object[]>): Part {
  return async (full) => (await inParallel(full.length, 1, (n) => measure(full[n]))).flat();
}

const PARTS: Record<string, Part> = {
  everyday: compareEverydayWork,
  search: timeSearches,
  reports: oneByOne(timeReports),
  export: oneByOne(timeExport),
  backup: oneByOne(timeBackup),
};

console.log(`${machine()}. Reads the server's memory from /proc, so it needs Linux.`);
for (const engine of chosenEngines()) {
  const restaurants: Restaurant[] = [];
  try {
    for (const size of [0, ...chosenSizes([100_000, 1_000_000])]) {
      restaurants.push(await openRestaurant(engine, size));
      if (size > 0) console.log({ engine, ...(await giveHistory(restaurants.at(-1))) });
    }
    for (const restaurant of restaurants) await renewOrders(restaurant);
    const [empty, ...full] = restaurants;
    for (const part of chosenAmong(Object.keys(PARTS))) {
      console.log(`${engine}: ${part}`);
      console.table(await PARTS[part](full, empty));
    }
  } finally {
    await Promise.all(restaurants.map(closeRestaurant));
  }
}
