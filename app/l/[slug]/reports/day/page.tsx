import type { ReactNode } from 'react';
import { EndOfDay } from '@/components/cash/EndOfDay';
import { requireScope } from '@/lib/server/features/access/page-guard';

export default async function EndOfDayPage({
  params,
}: PageProps<'/l/[slug]/reports/day'>): Promise<ReactNode> {
  await requireScope((await params).slug, 'manage');
  return <EndOfDay />;
}
