import { installationApi } from '@/lib/api/endpoints/installation';
import { route } from '@/lib/server/features/access/route';

export const GET = route(installationApi.metrics, async ({ context }) => {
  const { registry } = context.app.metrics;
  return new Response(await registry.metrics(), {
    headers: { 'Content-Type': registry.contentType },
  });
});
