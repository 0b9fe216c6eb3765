import { screensApi } from '@/lib/api/endpoints/screens';
import { route } from '@/lib/server/features/access/route';
import { pairDevice } from '@/lib/server/features/screens/devices';

export const POST = route(screensApi.pair, ({ context, body }) => pairDevice(context, body.code));
