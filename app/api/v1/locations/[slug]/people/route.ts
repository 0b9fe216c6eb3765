import { peopleApi } from '@/lib/api/endpoints/access';
import { addPerson } from '@/lib/server/features/access/add-person';
import { listPeople } from '@/lib/server/features/access/list-people';
import { route } from '@/lib/server/features/access/route';

export const GET = route(peopleApi.list, async ({ scope }) => ({
  people: await listPeople(scope),
}));

export const POST = route(peopleApi.add, ({ scope, body }) => addPerson(scope, body));
