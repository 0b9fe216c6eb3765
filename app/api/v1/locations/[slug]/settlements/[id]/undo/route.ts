import { cashApi } from '@/lib/api/endpoints/cash';
import { route } from '@/lib/server/features/access/route';
import { takeBackSettlement } from '@/lib/server/features/cash/take-back';

export const POST = route(cashApi.takeBack, ({ scope, params }) =>
  takeBackSettlement(scope, params.id),
);
