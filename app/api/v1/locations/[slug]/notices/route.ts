import { noticesApi } from '@/lib/api/endpoints/kitchen';
import { route } from '@/lib/server/features/access/route';
import { listNotices } from '@/lib/server/features/notices/notices';

export const GET = route(noticesApi.list, async ({ scope }) => ({
  notices: await listNotices(scope),
}));
