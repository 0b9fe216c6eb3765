import { expect } from 'vitest';
import { must } from '../support/api-client';
import { isOpen } from './order-operations';

export async function peopleStayInCharge(evening, { deed, pairs }) {
  const isAuto = (await must(evening.staff.get(''))).dispatchMode === 'AUTO';
  for (const [was, is] of pairs) {
    const facts = evening.factsOf(is);
    const name = `#${is.displayNumber}`;
    if (deed.isAutomatic) {
      const mayBeGiven =
        isAuto && isOpen(was) && !was.riderId && !was.courierName && !facts.isTakenBack;
      if (!mayBeGiven) expect(is.riderId, name).toBe(was.riderId);
      expect(is.version, name).toBe(was.version + Number(is.riderId !== was.riderId));
      expect([is.status, is.promisedAt], name).toEqual([was.status, was.promisedAt]);
    }
    if (is.riderId) facts.isTakenBack = false;
    else if (deed.isByHand && was.riderId && isAuto) facts.isTakenBack = true;
  }
}

export async function planIsPossible(evening) {
  const { runs } = await must(evening.staff.get('/dispatch/plan'));
  const planned = runs.flatMap(({ orderIds }) => orderIds);
  expect(new Set(planned).size).toBe(planned.length);
  for (const { riderId, orderIds } of runs) {
    const stops = orderIds.map((id) => evening.orders.get(id));
    if (stops.some((stop) => !stop.riderId)) expect(stops.length).toBeLessThanOrEqual(3);
    for (const stop of stops) {
      expect(stop).toMatchObject({ type: 'DELIVERY', courierName: null });
      expect(isOpen(stop) && stop.status !== 'PICKED_UP').toBe(true);
      expect([null, riderId]).toContain(stop.riderId);
    }
  }
}
