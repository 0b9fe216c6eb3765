import { keysApi, peopleApi } from './access';
import { cashApi } from './cash';
import { backupsApi } from './backups';
import { channelsApi, importsApi, webhooksApi } from './channels';
import type { Endpoint } from './endpoint';
import { installationApi } from './installation';
import { kitchenApi, noticesApi, printersApi } from './kitchen';
import { locationsApi } from './locations';
import { menuApi } from './menu';
import { ordersApi } from './orders';
import { proofApi } from './proof';
import { reportsApi } from './reports';
import { linksApi, ridersApi } from './riders';
import { routingApi } from './routing';
import { screensApi } from './screens';
import { pricingApi } from './pricing';
import { dispatchApi } from './dispatch';
import { textsApi } from './texts';

const TABLE = {
  installation: installationApi,
  backups: backupsApi,
  locations: locationsApi,
  people: peopleApi,
  keys: keysApi,
  orders: ordersApi,
  dispatch: dispatchApi,
  riders: ridersApi,
  cash: cashApi,
  links: linksApi,
  proof: proofApi,
  kitchen: kitchenApi,
  menu: menuApi,
  pricing: pricingApi,
  routing: routingApi,
  printers: printersApi,
  notices: noticesApi,
  screens: screensApi,
  channels: channelsApi,
  webhooks: webhooksApi,
  texts: textsApi,
  imports: importsApi,
  reports: reportsApi,
};

/** Every endpoint with its exact method, path and schemas, from which the API client is typed. */
export type EndpointTable = typeof TABLE;

export const ENDPOINT_GROUPS: Record<string, Record<string, Endpoint>> = TABLE;
