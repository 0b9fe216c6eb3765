import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import { api } from '@/lib/client/api';
import { usePagePath } from '../shell/screens';
import { useApiQuery } from '../ui/use-api-query';
import type { StepName } from './progress';

export interface Step {
  name: StepName;
  isDone: boolean;
  path: string;
  /** Its link opens the page's form for adding. */
  opensForm: boolean;
}

/** The steps as the restaurant's data stands now, or null while that is being fetched. */
export function useSteps(): Step[] | null {
  const { slug } = useOrderStore();
  const root = usePagePath('');
  const menu = useApiQuery(api.menu.list, { slug }).data;
  const zones = useApiQuery(api.pricing.listZones, { slug }).data?.zones;
  const screens = useApiQuery(api.screens.list, { slug }).data?.screens;
  const riders = useOrdersState((state) => (state.isLoaded ? state.riders.length : null));
  if (!menu || !zones || !screens || riders === null) return null;

  const kitchens = screens.filter(({ view }) => view === 'kitchen');
  const step = (name: StepName, page: string, isDone: boolean, opensForm = !isDone): Step => ({
    name,
    isDone,
    opensForm,
    path: root + page,
  });
  return [
    step('menu', 'settings/menu', menu.items.length > 0, false),
    step('zone', 'settings/zones', zones.length > 0),
    step('rider', 'dispatch', riders > 0),
    step(
      'screen',
      'settings/screens',
      kitchens.some(({ devices }) => devices.length > 0),
      kitchens.length === 0,
    ),
  ];
}
