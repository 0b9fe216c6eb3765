import { screensApi } from '@/lib/api/endpoints/screens';
import { route } from '@/lib/server/features/access/route';
import { getPickupNumbers } from '@/lib/server/features/screens/saved-screens';

export const GET = route(screensApi.numbers, ({ scope, params }) =>
  getPickupNumbers(scope, params.id),
);
