import type { EndpointTable } from '@/lib/api/endpoints/all-endpoints';
import type { Endpoint } from '@/lib/api/endpoints/endpoint';

/** What the browser knows of an endpoint. */
export interface Route<E extends Endpoint> {
  method: E['method'];
  path: E['path'];
  /** Never set. It carries the types of the endpoint's query, body and reply. */
  endpoint?: E;
}

type Routes<Group> = {
  readonly [Name in keyof Group]: Group[Name] extends Endpoint ? Route<Group[Name]> : never;
};

/**
 * The endpoint table without its schemas, which would bring zod into the browser. The type allows
 * exactly one value, so a route that is missing, extra or different here does not compile.
 */
export const api: { readonly [Group in keyof EndpointTable]: Routes<EndpointTable[Group]> } = {
  installation: {
    health: { method: 'GET', path: '/health' },
    metrics: { method: 'GET', path: '/metrics' },
    openApi: { method: 'GET', path: '/openapi.json' },
    setUp: { method: 'POST', path: '/setup' },
    signIn: { method: 'POST', path: '/session' },
    account: { method: 'GET', path: '/session' },
    signOut: { method: 'DELETE', path: '/session' },
    changePassword: { method: 'PUT', path: '/session/password' },
  },
  backups: {
    status: { method: 'GET', path: '/backups' },
    start: { method: 'POST', path: '/backups' },
    download: { method: 'GET', path: '/backups/latest' },
  },
  locations: {
    list: { method: 'GET', path: '/locations' },
    create: { method: 'POST', path: '/locations' },
    get: { method: 'GET', path: '/locations/{slug}' },
    edit: { method: 'PATCH', path: '/locations/{slug}' },
    addresses: { method: 'GET', path: '/locations/{slug}/addresses' },
    addSample: { method: 'POST', path: '/sample' },
    deleteSample: { method: 'DELETE', path: '/locations/{slug}' },
    switchRush: { method: 'PUT', path: '/locations/{slug}/rush' },
  },
  people: {
    list: { method: 'GET', path: '/locations/{slug}/people' },
    add: { method: 'POST', path: '/locations/{slug}/people' },
    edit: { method: 'PATCH', path: '/locations/{slug}/people/{id}' },
    remove: { method: 'DELETE', path: '/locations/{slug}/people/{id}' },
  },
  keys: {
    list: { method: 'GET', path: '/locations/{slug}/keys' },
    create: { method: 'POST', path: '/locations/{slug}/keys' },
    revoke: { method: 'DELETE', path: '/locations/{slug}/keys/{id}' },
  },
  orders: {
    create: { method: 'POST', path: '/locations/{slug}/orders' },
    list: { method: 'GET', path: '/locations/{slug}/orders' },
    searchIndex: { method: 'GET', path: '/locations/{slug}/search-index' },
    get: { method: 'GET', path: '/locations/{slug}/orders/{id}' },
    edit: { method: 'PATCH', path: '/locations/{slug}/orders/{id}' },
    move: { method: 'POST', path: '/locations/{slug}/orders/{id}/move' },
    undo: { method: 'POST', path: '/locations/{slug}/orders/{id}/undo' },
    setPriority: { method: 'PUT', path: '/locations/{slug}/orders/{id}/priority' },
    place: { method: 'PUT', path: '/locations/{slug}/orders/{id}/rank' },
    acknowledge: { method: 'POST', path: '/locations/{slug}/orders/{id}/acknowledge' },
    moveMany: { method: 'POST', path: '/locations/{slug}/moves' },
    board: { method: 'GET', path: '/locations/{slug}/board' },
    events: { method: 'GET', path: '/locations/{slug}/events' },
  },
  dispatch: {
    plan: { method: 'GET', path: '/locations/{slug}/dispatch/plan' },
  },
  riders: {
    list: { method: 'GET', path: '/locations/{slug}/riders' },
    add: { method: 'POST', path: '/locations/{slug}/riders' },
    get: { method: 'GET', path: '/locations/{slug}/riders/{id}' },
    edit: { method: 'PATCH', path: '/locations/{slug}/riders/{id}' },
    remove: { method: 'DELETE', path: '/locations/{slug}/riders/{id}' },
    replaceLinks: { method: 'POST', path: '/locations/{slug}/riders/{id}/links' },
    assign: { method: 'PUT', path: '/locations/{slug}/orders/{id}/rider' },
    decide: { method: 'POST', path: '/locations/{slug}/orders/{id}/failed-delivery' },
    planRun: { method: 'POST', path: '/locations/{slug}/runs' },
    cash: { method: 'GET', path: '/locations/{slug}/cash' },
    settle: { method: 'POST', path: '/locations/{slug}/cash' },
    geocode: { method: 'POST', path: '/locations/{slug}/geocode' },
  },
  cash: {
    holdings: { method: 'GET', path: '/locations/{slug}/cash/holdings' },
    float: { method: 'GET', path: '/locations/{slug}/riders/{id}/float' },
    setFloat: { method: 'PUT', path: '/locations/{slug}/riders/{id}/float' },
    settle: { method: 'POST', path: '/locations/{slug}/settlements' },
    takeBack: { method: 'POST', path: '/locations/{slug}/settlements/{id}/undo' },
    endOfDay: { method: 'GET', path: '/locations/{slug}/reports/day' },
  },
  links: {
    riderPage: { method: 'GET', path: '/rider/{token}' },
    switchShift: { method: 'PUT', path: '/rider/{token}/shift' },
    report: { method: 'POST', path: '/rider/{token}/orders/{id}' },
    trackByGet: { method: 'GET', path: '/tracker/{token}' },
    trackByPost: { method: 'POST', path: '/tracker/{token}' },
    tracking: { method: 'GET', path: '/tracking/{token}' },
  },
  proof: {
    get: { method: 'GET', path: '/locations/{slug}/orders/{id}/proof' },
    photo: { method: 'GET', path: '/locations/{slug}/orders/{id}/photo' },
    sendPhoto: { method: 'PUT', path: '/rider/{token}/orders/{id}/photo' },
    riderPhoto: { method: 'GET', path: '/rider/{token}/orders/{id}/photo' },
    customerPhoto: { method: 'GET', path: '/tracking/{token}/photo' },
  },
  kitchen: {
    tick: { method: 'POST', path: '/locations/{slug}/orders/{id}/lines' },
    see: { method: 'POST', path: '/locations/{slug}/orders/{id}/seen' },
    reschedule: { method: 'PUT', path: '/locations/{slug}/orders/{id}/schedule' },
    setBusy: { method: 'PUT', path: '/locations/{slug}/busy' },
    findCustomer: { method: 'GET', path: '/locations/{slug}/customer' },
  },
  menu: {
    list: { method: 'GET', path: '/locations/{slug}/menu' },
    add: { method: 'POST', path: '/locations/{slug}/menu' },
    edit: { method: 'PATCH', path: '/locations/{slug}/menu/{id}' },
    remove: { method: 'DELETE', path: '/locations/{slug}/menu/{id}' },
    setSoldOut: { method: 'PUT', path: '/locations/{slug}/menu/{id}/sold-out' },
    setOrder: { method: 'PUT', path: '/locations/{slug}/menu-order' },
    renameCategory: { method: 'POST', path: '/locations/{slug}/menu-categories/rename' },
    export: { method: 'GET', path: '/locations/{slug}/exports/menu.csv' },
    listGroups: { method: 'GET', path: '/locations/{slug}/option-groups' },
    addGroup: { method: 'POST', path: '/locations/{slug}/option-groups' },
    editGroup: { method: 'PATCH', path: '/locations/{slug}/option-groups/{id}' },
    removeGroup: { method: 'DELETE', path: '/locations/{slug}/option-groups/{id}' },
    setOptionSoldOut: {
      method: 'PUT',
      path: '/locations/{slug}/option-groups/{id}/options/{optionId}/sold-out',
    },
  },
  pricing: {
    listZones: { method: 'GET', path: '/locations/{slug}/zones' },
    addZone: { method: 'POST', path: '/locations/{slug}/zones' },
    replaceZone: { method: 'PUT', path: '/locations/{slug}/zones/{id}' },
    removeZone: { method: 'DELETE', path: '/locations/{slug}/zones/{id}' },
    quote: { method: 'POST', path: '/locations/{slug}/quote' },
  },
  routing: {
    paths: { method: 'GET', path: '/locations/{slug}/dispatch/paths' },
  },
  printers: {
    list: { method: 'GET', path: '/locations/{slug}/printers' },
    add: { method: 'POST', path: '/locations/{slug}/printers' },
    replace: { method: 'PUT', path: '/locations/{slug}/printers/{id}' },
    remove: { method: 'DELETE', path: '/locations/{slug}/printers/{id}' },
    test: { method: 'POST', path: '/locations/{slug}/printers/{id}/test' },
    print: { method: 'POST', path: '/locations/{slug}/orders/{id}/print' },
  },
  notices: {
    list: { method: 'GET', path: '/locations/{slug}/notices' },
    retry: { method: 'POST', path: '/locations/{slug}/notices/{id}/retry' },
    dismiss: { method: 'DELETE', path: '/locations/{slug}/notices/{id}' },
  },
  screens: {
    list: { method: 'GET', path: '/locations/{slug}/screens' },
    add: { method: 'POST', path: '/locations/{slug}/screens' },
    edit: { method: 'PATCH', path: '/locations/{slug}/screens/{id}' },
    remove: { method: 'DELETE', path: '/locations/{slug}/screens/{id}' },
    numbers: { method: 'GET', path: '/locations/{slug}/screens/{id}/numbers' },
    invite: { method: 'POST', path: '/locations/{slug}/screens/{id}/devices' },
    revoke: { method: 'DELETE', path: '/locations/{slug}/devices/{id}' },
    pair: { method: 'POST', path: '/pair' },
  },
  channels: {
    list: { method: 'GET', path: '/locations/{slug}/channels' },
    add: { method: 'POST', path: '/locations/{slug}/channels' },
    edit: { method: 'PATCH', path: '/locations/{slug}/channels/{id}' },
    remove: { method: 'DELETE', path: '/locations/{slug}/channels/{id}' },
    test: { method: 'POST', path: '/locations/{slug}/channels/{id}/test' },
    previewSlots: { method: 'GET', path: '/locations/{slug}/channels/{id}/slots' },
    deliveries: { method: 'GET', path: '/locations/{slug}/channels/{id}/deliveries' },
    retry: { method: 'POST', path: '/locations/{slug}/deliveries/{id}/retry' },
    receive: { method: 'POST', path: '/hooks/{token}' },
    receiveEvent: { method: 'POST', path: '/hooks/{token}/{event}' },
  },
  webhooks: {
    list: { method: 'GET', path: '/locations/{slug}/webhooks' },
    add: { method: 'POST', path: '/locations/{slug}/webhooks' },
    switch: { method: 'PATCH', path: '/locations/{slug}/webhooks/{id}' },
    remove: { method: 'DELETE', path: '/locations/{slug}/webhooks/{id}' },
    messages: { method: 'GET', path: '/locations/{slug}/webhooks/{id}/messages' },
    resend: { method: 'POST', path: '/locations/{slug}/messages/{id}/resend' },
  },
  texts: {
    get: { method: 'GET', path: '/locations/{slug}/texts' },
    connect: { method: 'PUT', path: '/locations/{slug}/texts' },
    edit: { method: 'PATCH', path: '/locations/{slug}/texts' },
    disconnect: { method: 'DELETE', path: '/locations/{slug}/texts' },
    test: { method: 'POST', path: '/locations/{slug}/texts/test' },
    checkNumber: { method: 'GET', path: '/locations/{slug}/texts/opt-outs' },
    setOptOut: { method: 'PUT', path: '/locations/{slug}/texts/opt-outs' },
  },
  imports: {
    orders: { method: 'POST', path: '/locations/{slug}/imports' },
    menu: { method: 'POST', path: '/locations/{slug}/menu-imports' },
  },
  reports: {
    summary: { method: 'GET', path: '/locations/{slug}/reports/summary' },
    compare: { method: 'GET', path: '/reports/locations' },
    export: { method: 'GET', path: '/locations/{slug}/exports/orders.csv' },
    erase: { method: 'POST', path: '/locations/{slug}/orders/{id}/erase-customer' },
  },
};
