import type { ReactNode } from 'react';
import { Dispatch } from '@/components/dispatch/Dispatch';
import { requireScope } from '@/lib/server/features/access/page-guard';

export default async function DispatchPage({
  params,
}: PageProps<'/l/[slug]/dispatch'>): Promise<ReactNode> {
  await requireScope((await params).slug, 'operate');
  return <Dispatch />;
}
