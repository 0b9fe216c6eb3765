import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { SavedScreen } from '@/components/screens/SavedScreen';
import { requireScope } from '@/lib/server/features/access/page-guard';
import { findScreen } from '@/lib/server/features/screens/saved-screens';

export default async function SavedScreenPage({
  params,
}: PageProps<'/l/[slug]/screens/[id]'>): Promise<ReactNode> {
  const { slug, id } = await params;
  const screen = (await findScreen(await requireScope(slug, 'work'), id)) ?? notFound();
  if (screen.view === 'dispatch' || screen.view === 'timeline') await requireScope(slug, 'operate');
  return <SavedScreen initial={screen} />;
}
