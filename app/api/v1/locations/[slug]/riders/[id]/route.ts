import { ridersApi } from '@/lib/api/endpoints/riders';
import { route } from '@/lib/server/features/access/route';
import { editRider, getRider, removeRider } from '@/lib/server/features/riders/roster';

export const GET = route(ridersApi.get, ({ scope, params }) => getRider(scope, params.id));

export const PATCH = route(ridersApi.edit, ({ scope, params, body }) =>
  editRider(scope, params.id, body),
);

export const DELETE = route(ridersApi.remove, ({ scope, params }) => removeRider(scope, params.id));
