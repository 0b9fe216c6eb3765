import type { ReactNode } from 'react';
import { Reports } from '@/components/reports/Reports';
import { requireScope } from '@/lib/server/features/access/page-guard';

export default async function ReportsPage({
  params,
}: PageProps<'/l/[slug]/reports'>): Promise<ReactNode> {
  await requireScope((await params).slug, 'manage');
  return <Reports />;
}
