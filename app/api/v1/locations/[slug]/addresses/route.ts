import { locationsApi } from '@/lib/api/endpoints/locations';
import { route } from '@/lib/server/features/access/route';
import { getAddresses } from '@/lib/server/features/installation/addresses';

export const GET = route(locationsApi.addresses, async ({ scope }) => getAddresses(scope));
