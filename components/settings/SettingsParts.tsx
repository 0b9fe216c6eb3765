import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { EmptyNotice } from '../ui/Notice';

interface HeadingProps {
  title: string;
  lead: ReactNode;
  level?: 'h1' | 'h2';
  /** The page's main action. */
  children?: ReactNode;
}

export function SettingsHeading({
  title,
  lead,
  level: Level = 'h1',
  children,
}: HeadingProps): ReactNode {
  return (
    <div className="flex flex-wrap items-start gap-x-6 gap-y-3">
      <div className="min-w-56 flex-1">
        <Level className={Level === 'h1' ? 'text-xl font-semibold' : 'text-base font-semibold'}>
          {title}
        </Level>
        <p className="mt-1 text-soft">{lead}</p>
      </div>
      {children}
    </div>
  );
}

interface ListProps {
  empty?: [icon: LucideIcon, text: string];
  children: ReactNode[];
}

export function SettingsList({ empty, children }: ListProps): ReactNode {
  if (children.length > 0 || !empty) return <ul className="divide-y panel">{children}</ul>;
  return (
    <div className="panel">
      <EmptyNotice icon={empty[0]}>{empty[1]}</EmptyNotice>
    </div>
  );
}

interface RowProps {
  name: ReactNode;
  detail: ReactNode;
  /** The row's actions. */
  children?: ReactNode;
}

export function SettingsRow({ name, detail, children }: RowProps): ReactNode {
  return (
    <li className="flex min-h-16 flex-wrap items-center justify-end gap-1 py-2 pr-2 pl-4">
      <div className="min-w-36 flex-1 pr-2">
        <p className="font-semibold">
          <bdi>{name}</bdi>
        </p>
        <div className="text-soft">{detail}</div>
      </div>
      <div className="flex flex-wrap items-center justify-end gap-1">{children}</div>
    </li>
  );
}
