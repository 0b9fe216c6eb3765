import { textsApi } from '@/lib/api/endpoints/texts';
import { route } from '@/lib/server/features/access/route';
import {
  connectTexts,
  disconnectTexts,
  editTexts,
  getTextSettings,
} from '@/lib/server/features/texts/text-settings';

export const GET = route(textsApi.get, ({ scope }) => getTextSettings(scope));

export const PUT = route(textsApi.connect, ({ scope, body }) => connectTexts(scope, body));

export const PATCH = route(textsApi.edit, ({ scope, body }) => editTexts(scope, body));

export const DELETE = route(textsApi.disconnect, ({ scope }) => disconnectTexts(scope));
