import { screensApi } from '@/lib/api/endpoints/screens';
import { route } from '@/lib/server/features/access/route';
import { editScreen, removeScreen } from '@/lib/server/features/screens/saved-screens';

export const PATCH = route(screensApi.edit, ({ scope, params, body }) =>
  editScreen(scope, params.id, body),
);

export const DELETE = route(screensApi.remove, ({ scope, params }) =>
  removeScreen(scope, params.id),
);
