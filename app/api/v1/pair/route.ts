import { screensApi } from '@/lib/api/endpoints/screens';
import { route } from '@/lib/server/http/route';
import { pairDevice } from '@/lib/server/screens/devices';

export const POST = route(screensApi.pair, ({ visit, body }) => pairDevice(visit, body.code));
