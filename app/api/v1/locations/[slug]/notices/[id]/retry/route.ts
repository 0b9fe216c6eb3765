import { noticesApi } from '@/lib/api/endpoints/kitchen';
import { route } from '@/lib/server/features/access/route';
import { closeNotice } from '@/lib/server/features/notices/notices';

export const POST = route(noticesApi.retry, ({ scope, params }) =>
  closeNotice(scope, params.id, { isRetried: true }),
);
