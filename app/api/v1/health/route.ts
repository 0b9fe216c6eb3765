import { installationApi } from '@/lib/api/endpoints/installation';
import { route } from '@/lib/server/http/route';

export const GET = route(installationApi.health, async ({ visit }) => {
  await visit.app.db.installation.count();
  return { status: 'ok' as const };
});
