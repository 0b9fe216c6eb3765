import { headers } from 'next/headers';
import { notFound, redirect } from 'next/navigation';
import { cache } from 'react';
import type { LinkAccess } from '@/lib/api/endpoints/endpoint';
import { isStorable } from '@/lib/api/fields';
import { may, type Permission } from '@/lib/domain/roles';
import type { Scope } from '../../platform/context';
import { currentApp } from '../../platform/current-app';
import { originOf, REQUEST_PATH_HEADER } from '../../platform/http/request-context';
import { enterLocation, identifyBrowser, type PairedDevice, type Person } from './caller';
import { LINKS, type LinkHolders } from './links';

// Pages are shells: their data comes through the API, which has its own guard.

export const requireViewer = cache(async (): Promise<Person | PairedDevice> => {
  const given = await headers();
  const viewer = await identifyBrowser(currentApp(), given);
  if (viewer) return viewer;
  const path = given.get(REQUEST_PATH_HEADER) ?? '/';
  redirect(path === '/' ? '/sign-in' : `/sign-in?next=${encodeURIComponent(path)}`);
});

async function baseUrl(): Promise<string> {
  return currentApp().settings.PUBLIC_URL ?? originOf(await headers());
}

export async function requireLink<Access extends Exclude<LinkAccess, 'tracker-link'>>(
  access: Access,
  token: string,
): Promise<LinkHolders[Access]> {
  const entry = isStorable(token) ? await LINKS[access](currentApp(), token) : null;
  if (!entry) notFound();
  return { ...entry, scope: { ...entry.scope, baseUrl: await baseUrl() } };
}

export async function requireScope(slug: string, permission: Permission): Promise<Scope> {
  const viewer = await requireViewer();
  const app = currentApp();
  const entry = isStorable(slug) ? await enterLocation(app, viewer, slug) : null;
  if (!entry) notFound();
  if (!may(entry.actor.role, permission))
    redirect(viewer.kind === 'device' ? '/' : `/l/${slug}/board`);
  return { app, ...entry, baseUrl: await baseUrl() };
}
