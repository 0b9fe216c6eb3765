import type { ReactNode } from 'react';
import { Timeline } from '@/components/timeline/Timeline';
import { requireScope } from '@/lib/server/features/access/page-guard';

export default async function TimelinePage({
  params,
}: PageProps<'/l/[slug]/timeline'>): Promise<ReactNode> {
  await requireScope((await params).slug, 'operate');
  return <Timeline />;
}
