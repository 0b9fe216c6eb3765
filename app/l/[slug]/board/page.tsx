import type { ReactNode } from 'react';
import { Kanban } from '@/components/kanban/Kanban';

export default function BoardPage(): ReactNode {
  return <Kanban />;
}
