import type { ReactNode } from 'react';
import { SettingsFrame } from '@/components/settings/SettingsFrame';
import { requireScope } from '@/lib/server/features/access/page-guard';

export default async function SettingsLayout({
  params,
  children,
}: LayoutProps<'/l/[slug]/settings'>): Promise<ReactNode> {
  await requireScope((await params).slug, 'manage');
  return <SettingsFrame>{children}</SettingsFrame>;
}
