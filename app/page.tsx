import { cookies } from 'next/headers';
import { redirect } from 'next/navigation';
import { PREFERENCE_COOKIES } from '@/lib/client/preferences';
import { currentApp } from '@/lib/server/app';
import { listLocations } from '@/lib/server/locations/list-locations';
import { requirePerson } from '@/lib/server/pages/page-guard';

/** Leads to the board that this device showed last. */
export default async function Home(): Promise<never> {
  const person = await requirePerson();
  const locations = await listLocations(currentApp(), person);
  const last = (await cookies()).get(PREFERENCE_COOKIES.location)?.value;
  const location = locations.find(({ slug }) => slug === last) ?? locations[0];
  redirect(location ? `/l/${location.slug}/board` : '/sign-in');
}
