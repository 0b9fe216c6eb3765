import { expect } from 'vitest';
import { isChangedAt, isOnRail, isToCook } from '@/lib/domain/tickets';
import { must } from '../support/api-client';
import { isOpen } from './order-operations';

const DAY_MS = 86_400_000;
/** Stands for the screen that shows all stations. */
const EXPO = null;

const isCooking = ({ status, releaseAt }) =>
  releaseAt === null && (status === 'CONFIRMED' || status === 'PREPARING');
const wordingOf = (line) =>
  JSON.stringify([
    line?.name,
    line?.quantity,
    line?.notes,
    line?.modifiers.map(({ name }) => name),
  ]);

/** The lines that were added, reworded or taken off. */
function changedLines(was, is) {
  const isIn = (order, line) =>
    wordingOf(order.items.find(({ id }) => id === line.id)) === wordingOf(line);
  const gone = was.items.filter(({ id }) => !is.items.some((line) => line.id === id));
  return [...is.items.filter((line) => !isIn(was, line)), ...gone];
}

/** Each change that cooks must see, by a name, with the screens that must show it. */
function newsBetween(was, is) {
  const isWithCooks = isCooking(was) || was.status === 'READY';
  if (!isWithCooks && was.status !== 'PICKED_UP') return [];
  const everywhere = [EXPO, ...is.items.flatMap(({ station }) => station ?? [])];
  const fields = [
    'allergyNote',
    ...(isWithCooks ? ['notes', 'type'] : []),
    ...(isCooking(was) ? ['promisedAt'] : []),
  ].filter((field) => was[field] !== is[field]);
  return [
    ...fields.map((field) => [field, everywhere]),
    ...(isWithCooks && is.status === 'CANCELLED' ? [['cancelled', everywhere]] : []),
    ...changedLines(was, is).map(({ id, station }) => [id, [EXPO, station]]),
  ];
}

function acknowledge(news, order, { seen, tick }) {
  const lineIds = [...order.items, ...order.removedItems].map(({ id }) => id);
  for (const [name, { version, screens }] of news) {
    if (tick?.id === order.id && tick.lineIds.includes(name)) news.delete(name);
    if (seen?.id !== order.id || seen.version < version) continue;
    const isLine = lineIds.includes(name);
    if (seen.station === EXPO || (isLine && (screens.size === 1 || screens.has(seen.station)))) {
      news.delete(name);
    } else if (!isLine) {
      screens.delete(EXPO);
      screens.delete(seen.station);
    }
  }
}

export async function cooksAreTold(evening, { pairs, deed }) {
  const board = (evening.board = await must(evening.staff.get('/board')));
  for (const [was, is] of pairs) {
    const { news } = evening.factsOf(is);
    acknowledge(news, was, deed);
    for (const [name, screens] of newsBetween(was, is)) {
      news.set(name, { version: is.version, screens: new Set(screens) });
    }
    if (is.status !== 'CANCELLED') news.delete('cancelled');
    const isOver = !isOpen(is) && evening.clock.now() - Date.parse(is.steps.at(-1).at) >= DAY_MS;
    if (isOver) news.clear();

    const shown = board.orders.find(({ id }) => id === is.id);
    const stations = [EXPO, ...[...is.items, ...is.removedItems].map(({ station }) => station)];
    for (const [name, { screens }] of news) {
      for (const station of stations.filter((candidate) => screens.has(candidate))) {
        expect(
          !!shown && isOnRail(shown, station) && isChangedAt(shown, station),
          `${name} of #${is.displayNumber} at ${station}`,
        ).toBe(true);
      }
    }
    if (deed.tick?.id === is.id && news.get('allergyNote')?.screens.has(EXPO)) {
      expect(was.status === 'READY' || is.status !== 'READY', 'finished past an allergy').toBe(
        true,
      );
    }
  }
}

export async function lateLinesWait(evening, { pairs, deed }) {
  for (const [was, is] of pairs) {
    const { uncookedLineIds } = evening.factsOf(is);
    if (was.status === 'READY') for (const { id } of changedLines(was, is)) uncookedLineIds.add(id);
    if (deed.tick?.isDone) for (const id of deed.tick.lineIds) uncookedLineIds.delete(id);
    if (is.status !== 'READY' && is.status !== 'PICKED_UP') continue;
    for (const line of is.items.filter(({ id }) => uncookedLineIds.has(id))) {
      expect(isToCook(is, line), `${line.name} of #${is.displayNumber}`).toBe(true);
    }
  }
}
