import { peopleApi } from '@/lib/api/endpoints/access';
import { editPerson } from '@/lib/server/features/access/edit-person';
import { removePerson } from '@/lib/server/features/access/remove-person';
import { route } from '@/lib/server/features/access/route';

export const PATCH = route(peopleApi.edit, ({ scope, params, body }) =>
  editPerson(scope, params.id, body),
);

export const DELETE = route(peopleApi.remove, ({ scope, params }) =>
  removePerson(scope, params.id),
);
