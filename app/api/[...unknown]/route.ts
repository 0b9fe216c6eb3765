import { problemResponse } from '@/lib/server/platform/http/problem-response';
import { refuse } from '@/lib/server/platform/refusal';

function unknownRoute(): Response {
  return problemResponse(refuse('not_found', 'There is no such route. See /api/v1/openapi.json.'));
}

export {
  unknownRoute as DELETE,
  unknownRoute as GET,
  unknownRoute as PATCH,
  unknownRoute as POST,
  unknownRoute as PUT,
};
