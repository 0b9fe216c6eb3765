import { cookies } from 'next/headers';
import { redirect } from 'next/navigation';
import { PREFERENCE_COOKIES } from '@/lib/client/preferences';
import { requireViewer } from '@/lib/server/features/access/page-guard';
import { listLocations } from '@/lib/server/features/locations/list-locations';
import { currentApp } from '@/lib/server/platform/current-app';

/** Leads a paired device to its screen, and a person to the board that they had open last. */
export default async function Home(): Promise<never> {
  const viewer = await requireViewer();
  const locations = await listLocations(currentApp(), viewer);
  const last = (await cookies()).get(PREFERENCE_COOKIES.location)?.value;
  const { slug } =
    locations.find((location) => location.slug === last) ?? locations[0] ?? redirect('/sign-in');
  if (viewer.kind === 'person') redirect(`/l/${slug}/board`);
  redirect(
    viewer.role === 'display'
      ? `/pickup/${slug}/${viewer.screenId}`
      : `/l/${slug}/screens/${viewer.screenId}`,
  );
}
