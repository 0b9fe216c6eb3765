import { peopleApi } from '@/lib/api/endpoints/access';
import { route } from '@/lib/server/http/route';
import { editPerson } from '@/lib/server/people/edit-person';
import { removePerson } from '@/lib/server/people/remove-person';

export const PATCH = route(peopleApi.edit, ({ scope, params, body }) =>
  editPerson(scope, params.id, body),
);

export const DELETE = route(peopleApi.remove, ({ scope, params }) =>
  removePerson(scope, params.id),
);
