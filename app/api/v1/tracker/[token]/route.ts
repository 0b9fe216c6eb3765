import { linksApi } from '@/lib/api/endpoints/riders';
import { route } from '@/lib/server/features/access/route';
import { takePosition } from '@/lib/server/features/riders/take-position';

export const GET = route(linksApi.trackByGet, async ({ context, rider, bytes }) =>
  takePosition(context, rider, bytes),
);

export const POST = route(linksApi.trackByPost, async ({ context, rider, bytes }) =>
  takePosition(context, rider, bytes),
);
