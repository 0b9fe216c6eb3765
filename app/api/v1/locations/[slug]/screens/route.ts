import { screensApi } from '@/lib/api/endpoints/screens';
import { route } from '@/lib/server/features/access/route';
import { addScreen, listScreens } from '@/lib/server/features/screens/saved-screens';

export const GET = route(screensApi.list, ({ scope }) => listScreens(scope));

export const POST = route(screensApi.add, ({ scope, body }) => addScreen(scope, body));
