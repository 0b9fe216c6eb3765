import { textsApi } from '@/lib/api/endpoints/texts';
import { route } from '@/lib/server/features/access/route';
import { sendTestText } from '@/lib/server/features/texts/send-test-text';

export const POST = route(textsApi.test, ({ scope, body }) => sendTestText(scope, body.number));
