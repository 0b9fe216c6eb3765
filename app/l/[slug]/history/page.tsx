import type { ReactNode } from 'react';
import { History } from '@/components/history/History';
import { requireScope } from '@/lib/server/features/access/page-guard';

export default async function HistoryPage({
  params,
}: PageProps<'/l/[slug]/history'>): Promise<ReactNode> {
  await requireScope((await params).slug, 'operate');
  return <History />;
}
