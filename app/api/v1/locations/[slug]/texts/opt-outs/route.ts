import { textsApi } from '@/lib/api/endpoints/texts';
import { route } from '@/lib/server/features/access/route';
import { checkNumber, setOptOut } from '@/lib/server/features/texts/opt-outs';

export const GET = route(textsApi.checkNumber, ({ scope, query }) =>
  checkNumber(scope, query.number),
);

export const PUT = route(textsApi.setOptOut, ({ scope, body }) =>
  setOptOut(scope, body.number, body.isOptedOut),
);
