import { isStorable } from '@/lib/api/fields';
import {
  look,
  type Look,
  type NewScreen,
  type PickupNumbers,
  type ScreenDto,
  type ScreenEdit,
  type ScreenList,
} from '@/lib/api/screens';
import { pickupNumbersOf } from '@/lib/domain/pickup';
import { VIEWS, type ScreenView } from '@/lib/domain/screen-views';
import type { Change, Scope } from '../../platform/context';
import type { Screen } from '../../platform/db/client';
import { newId } from '../../platform/ids';
import { invalid, notFound, type Outcome, type Refusal } from '../../platform/refusal';
import { changeTopic } from '../../platform/write/change-topic';

export function toScreenDto({ id, name, view, look: stored }: Screen): ScreenDto {
  return { id, name, view: view as ScreenView, look: look.parse(stored) };
}

function checkPanels(view: ScreenView, { panels }: Look): Refusal | null {
  const known = VIEWS[view].panels.map(({ id }) => id);
  const shown = new Set(panels.map(({ id }) => id).filter((id) => known.includes(id)));
  if (shown.size === panels.length && (shown.size > 0 || known.length === 0)) return null;
  return invalid('look.panels', `Name one or more of these, each once: ${known.join(', ')}`);
}

export async function findScreen({ app, location }: Scope, id: string): Promise<ScreenDto | null> {
  const row = isStorable(id)
    ? await app.db.screen.findUnique({ where: { id, locationId: location.id } })
    : null;
  return row && toScreenDto(row);
}

export async function listScreens({ app, location }: Scope): Promise<ScreenList> {
  const rows = await app.db.screen.findMany({
    where: { locationId: location.id },
    include: { devices: { where: { codeExpiresAt: null }, select: { id: true, name: true } } },
    orderBy: { name: 'asc' },
  });
  return { screens: rows.map((row) => ({ ...toScreenDto(row), devices: row.devices })) };
}

export async function insertScreen({ tx, location }: Change, input: NewScreen): Outcome<ScreenDto> {
  const data = {
    ...input,
    look: input.look ?? look.parse(VIEWS[input.view]),
    id: newId(),
    locationId: location.id,
  };
  return checkPanels(data.view, data.look) ?? toScreenDto(await tx.screen.create({ data }));
}

export function addScreen(scope: Scope, input: NewScreen): Outcome<ScreenDto> {
  return changeTopic(scope, 'screens', (change) => insertScreen(change, input));
}

export function editScreen(scope: Scope, id: string, edit: ScreenEdit): Outcome<ScreenDto> {
  return changeTopic(scope, 'screens', async ({ tx }) => {
    const row = await tx.screen.findUnique({ where: { id, locationId: scope.location.id } });
    if (!row) return notFound('screen');
    return (
      (edit.look && checkPanels(row.view as ScreenView, edit.look)) ??
      toScreenDto(await tx.screen.update({ where: { id }, data: edit }))
    );
  });
}

export async function removeScreen(scope: Scope, id: string): Outcome<null> {
  const outcome = await changeTopic(scope, 'screens', async ({ tx }) => {
    const { count } = await tx.screen.deleteMany({ where: { id, locationId: scope.location.id } });
    return count === 0 ? notFound('screen') : null;
  });
  scope.app.hub.recheckAccess(scope.location.id);
  return outcome;
}

/** Numbers alone, since this hangs where anyone can see it. */
export async function getPickupNumbers(scope: Scope, id: string): Outcome<PickupNumbers> {
  const { app, location } = scope;
  const screen = await findScreen(scope, id);
  if (screen?.view !== 'pickup') return notFound('pick-up screen');
  const { panels, textSize, theme, filter } = screen.look;
  const open = await app.db.order.findMany({
    where: { locationId: location.id, finishedAt: null },
    select: {
      displayNumber: true,
      status: true,
      type: true,
      releaseAt: true,
      riderId: true,
      promisedAt: true,
    },
  });
  return {
    serverTime: app.now().toISOString(),
    ...pickupNumbersOf(open, filter.type),
    look: { panels, textSize, theme },
  };
}
