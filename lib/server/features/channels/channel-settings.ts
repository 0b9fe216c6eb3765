import type {
  ChannelDto,
  ChannelEdit,
  ChannelMessageDto,
  NewChannel,
  SeenMethod,
} from '@/lib/api/channels';
import type { ChannelKind } from '@/lib/domain/order-kinds';
import type { Change, Scope } from '../../platform/context';
import type { Channel, ChannelMessage } from '../../platform/db/client';
import { newId, newToken } from '../../platform/ids';
import { checkOutsideUrl } from '../../platform/outside/call-outside';
import { invalid, isRefusal, notFound, type Outcome, type Refusal } from '../../platform/refusal';
import { seal, tryUnseal } from '../../platform/secrets';
import { changeLocation } from '../../platform/write/change-location';
import { channelScope } from './channel-scope';
import { processChannelMessage } from './intake';
import type { Finding } from '@/lib/api/channel-checks';
import { seenMethodsOf, slotFieldsOf, webhookUrlOf } from './adapters';
import { rereadOpenOrders } from './reread-orders';

const LISTED = 20;
const HOLDS_SECRET = { isSecret: true };

function toChannelDto({ app, baseUrl }: Scope, row: Channel): ChannelDto {
  const { id, name, isAutoConfirm, apiUrl, pollError } = row;
  return {
    ...{ id, name, isAutoConfirm, apiUrl, pollError },
    kind: row.kind as ChannelKind,
    webhookUrl: webhookUrlOf(baseUrl, row),
    // With APP_SECRET lost, the channel must still be listed, so that it can be set up again.
    secret: tryUnseal(app.secret, row.secret) ?? '',
    pollFinding: pollError === null ? null : (row.pollFinding as Finding | null),
    paymentMethods: seenMethodsOf(row),
    slotFields: slotFieldsOf(row),
    hasApiKey: row.apiKey !== null,
    rejectedAt: row.rejectedAt?.toISOString() ?? null,
  };
}

function toChannelMessageDto({
  id,
  at,
  topic,
  status,
  externalId,
  note,
  body,
}: ChannelMessage): ChannelMessageDto {
  return {
    id,
    topic,
    externalId,
    note,
    at: at.toISOString(),
    status: status as ChannelMessageDto['status'],
    body: status === 'failed' ? body : null,
  };
}

function checkApiUrl({ app }: Scope, url: string | null | undefined): Refusal | null {
  if (!url) return null;
  const isPlain = new URL(url).protocol === 'http:' && !app.settings.ALLOW_PRIVATE_ADDRESSES;
  return isPlain
    ? invalid('apiUrl', 'Use https://, because the key is sent with every call')
    : checkOutsideUrl(app, 'apiUrl', url);
}

function sealed(
  { app }: Scope,
  { secret, apiKey }: ChannelEdit,
): Pick<ChannelEdit, 'secret' | 'apiKey'> {
  return { secret: secret && seal(app.secret, secret), apiKey: apiKey && seal(app.secret, apiKey) };
}

export async function listChannels(scope: Scope): Promise<ChannelDto[]> {
  const rows = await scope.app.db.channel.findMany({
    where: { locationId: scope.location.id },
    orderBy: { name: 'asc' },
  });
  return rows.map((row) => toChannelDto(scope, row));
}

export async function addChannel(scope: Scope, input: NewChannel): Outcome<ChannelDto> {
  const locationId = scope.location.id;
  return (
    checkApiUrl(scope, input.apiUrl) ??
    changeLocation(
      scope,
      async ({ tx, app, now }) => {
        const taken = (await tx.channel.findMany({ where: { locationId } })).map(
          ({ source }) => source,
        );
        let source: string = input.kind;
        for (let n = 2; taken.includes(source); n++) source = `${input.kind}-${n}`;
        const secrets = {
          ...sealed(scope, input),
          secret: seal(app.secret, input.secret ?? newToken()),
        };
        const data = {
          isAutoConfirm: false,
          ...input,
          ...secrets,
          id: newId(),
          token: newToken(),
          locationId,
          source,
          polledTo: now,
          nextPollAt: now,
        };
        return toChannelDto(scope, await tx.channel.create({ data }));
      },
      HOLDS_SECRET,
    )
  );
}

/** A method that no order has named yet can be marked too. */
function withMarks(seen: SeenMethod[], marks: ChannelEdit['paymentMethods'] = []): SeenMethod[] {
  const methods = new Map(seen.map((method) => [method.id, method]));
  for (const { id, meaning } of marks)
    methods.set(id, { id, label: methods.get(id)?.label ?? id, meaning });
  return [...methods.values()];
}

async function saveChannel(change: Change, id: string, edit: ChannelEdit): Outcome<ChannelDto> {
  const { tx, now, location } = change;
  const row = await tx.channel.findUnique({ where: { id, locationId: location.id } });
  if (!row) return notFound('channel');
  const secrets = sealed(change, edit);
  // A stored key must not follow the address to wherever someone points it.
  const isMoved = edit.apiUrl !== undefined && edit.apiUrl !== row.apiUrl;
  const data = {
    ...edit,
    ...secrets,
    ...(isMoved && { apiKey: secrets.apiKey ?? null, pollError: null }),
    paymentMethods: withMarks(seenMethodsOf(row), edit.paymentMethods),
    nextPollAt: now,
    webhooksCheckedAt: null,
    rejectedAt: edit.secret ? null : undefined,
  };
  return toChannelDto(change, await tx.channel.update({ where: { id }, data }));
}

export async function editChannel(
  scope: Scope,
  id: string,
  edit: ChannelEdit,
): Outcome<ChannelDto> {
  const saved =
    checkApiUrl(scope, edit.apiUrl) ??
    (await changeLocation(scope, (change) => saveChannel(change, id, edit), HOLDS_SECRET));
  if (!isRefusal(saved) && (edit.paymentMethods || edit.slotFields))
    await rereadOpenOrders(scope, id);
  return saved;
}

export function removeChannel(scope: Scope, id: string): Outcome<null> {
  return changeLocation(scope, async ({ tx }) => {
    const { count } = await tx.channel.deleteMany({ where: { id, locationId: scope.location.id } });
    return count === 0 ? notFound('channel') : null;
  });
}

/** The latest deliveries, and behind them those that wait for a person. */
export async function listChannelMessages(
  { app: { db }, location }: Scope,
  channelId: string,
): Outcome<{ deliveries: ChannelMessageDto[] }> {
  if (!(await db.channel.count({ where: { id: channelId, locationId: location.id } })))
    return notFound('channel');
  const latest = (status?: string): Promise<ChannelMessage[]> =>
    db.channelMessage.findMany({
      where: { channelId, status },
      orderBy: { at: 'desc' },
      take: LISTED,
    });
  const rows = new Map(
    [...(await latest()), ...(await latest('failed')), ...(await latest('too_old'))].map((row) => [
      row.id,
      row,
    ]),
  );
  return { deliveries: [...rows.values()].map(toChannelMessageDto) };
}

export async function retryChannelMessage(
  { app, location }: Scope,
  id: string,
): Outcome<ChannelMessageDto> {
  const found = await app.db.channelMessage.findFirst({
    where: { id, channel: { locationId: location.id } },
    select: { channel: true },
  });
  if (!found) return notFound('delivery');
  const message = await processChannelMessage(
    channelScope(app, location, found.channel),
    found.channel,
    id,
    ['received', 'failed', 'too_old'],
  );
  return isRefusal(message) ? message : toChannelMessageDto(message);
}
