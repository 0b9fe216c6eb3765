import { locationsApi } from '@/lib/api/endpoints/locations';
import { route } from '@/lib/server/features/access/route';
import { addSample } from '@/lib/server/features/sample/add-sample';

export const POST = route(locationsApi.addSample, ({ context, body }) =>
  addSample(context, body.language),
);
