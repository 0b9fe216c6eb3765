import { noticesApi } from '@/lib/api/endpoints/kitchen';
import { route } from '@/lib/server/http/route';
import { listNotices } from '@/lib/server/notices/notices';

export const GET = route(noticesApi.list, async ({ scope }) => ({
  notices: await listNotices(scope),
}));
