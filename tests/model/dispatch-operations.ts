import { dispatchAutomatically } from '@/lib/server/features/dispatch/assign-due-runs';
import { must } from '../support/api-client';

export const DISPATCH_OPERATIONS = {
  changeModes: {
    weight: 1,
    async run(evening, { pick }) {
      const body = {
        dispatchMode: pick(['AUTO', 'AUTO', 'SUGGEST']),
        promiseMode: pick(['LIVE', 'FIXED']),
      };
      await evening.step('change modes', async () => {
        await evening.send(evening.staff, 'PATCH', '', body);
      });
    },
  },
  dispatch: {
    weight: 3,
    run: (evening) =>
      evening.step('the dispatcher looks', async () => {
        await Promise.all([evening.app, evening.app].map(dispatchAutomatically));
        return { isAutomatic: true };
      }),
  },
  acceptRun: {
    weight: 1,
    async run(evening, { pick }) {
      const run = pick(
        (await must(evening.staff.get('/dispatch/plan'))).runs.filter(({ isNext }) => isNext),
      );
      if (!run) return;
      const stops = run.orderIds.map((orderId) => ({
        orderId,
        fromRiderId: evening.orders.get(orderId).riderId,
      }));
      await evening.step('accept a run', async () => {
        await evening.send(evening.staff, 'POST', '/runs', { riderId: run.riderId, stops });
      });
    },
  },
};
