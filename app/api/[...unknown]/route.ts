import { methodsAt } from '@/lib/server/platform/http/find-endpoint';
import { problemResponse } from '@/lib/server/platform/http/problem-response';
import { REQUEST_PATH_HEADER } from '@/lib/server/platform/http/request-context';
import { refuse } from '@/lib/server/platform/refusal';

/** Also serves a known address with the wrong method, which `cli/request-listener.ts` sends here. */
function unknownRoute({ headers }: Request): Response {
  const allowed = methodsAt(headers.get(REQUEST_PATH_HEADER) ?? '').join(', ');
  if (!allowed) {
    return problemResponse(
      refuse('not_found', 'There is no such route. See /api/v1/openapi.json.'),
    );
  }
  const reply = problemResponse(refuse('method_not_allowed', `This address takes ${allowed}.`));
  reply.headers.set('Allow', allowed);
  return reply;
}

export {
  unknownRoute as DELETE,
  unknownRoute as GET,
  unknownRoute as PATCH,
  unknownRoute as POST,
  unknownRoute as PUT,
};
