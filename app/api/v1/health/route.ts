import { installationApi } from '@/lib/api/endpoints/installation';
import { route } from '@/lib/server/features/access/route';

export const GET = route(installationApi.health, async ({ context: { app } }) => {
  await app.db.installation.count();
  return { status: 'ok' as const, isSaving: app.writes.isSaving, release: app.release };
});
