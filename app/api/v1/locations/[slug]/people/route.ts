import { peopleApi } from '@/lib/api/endpoints/access';
import { route } from '@/lib/server/http/route';
import { addPerson } from '@/lib/server/people/add-person';
import { listPeople } from '@/lib/server/people/list-people';

export const GET = route(peopleApi.list, async ({ scope }) => ({
  people: await listPeople(scope),
}));

export const POST = route(peopleApi.add, ({ scope, body }) => addPerson(scope, body));
