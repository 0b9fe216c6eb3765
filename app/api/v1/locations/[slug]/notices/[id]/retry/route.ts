import { noticesApi } from '@/lib/api/endpoints/kitchen';
import { route } from '@/lib/server/http/route';
import { closeNotice } from '@/lib/server/notices/notices';

export const POST = route(noticesApi.retry, ({ scope, params }) =>
  closeNotice(scope, params.id, { isRetried: true }),
);
