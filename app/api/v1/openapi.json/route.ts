import { installationApi } from '@/lib/api/endpoints/installation';
import { openApiDocument } from '@/lib/api/openapi';
import { route } from '@/lib/server/features/access/route';

export const GET = route(installationApi.openApi, async () => openApiDocument());
