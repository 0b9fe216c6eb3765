import { clsx } from 'clsx';
import { CircleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

export function ErrorNotice({ children }: { children: ReactNode }): ReactNode {
  if (!children) return null;
  return (
    <div role="alert" className="flex gap-2 rounded-lg bg-danger-tint p-3 font-medium text-danger">
      <CircleAlert className="mt-0.5" />
      <div className="flex-1">{children}</div>
    </div>
  );
}

export function WarningNotice({ children }: { children: ReactNode }): ReactNode {
  return (
    <div role="status" className="flex gap-2 rounded-lg bg-warn-tint p-3 text-warn">
      <CircleAlert className="mt-0.5" />
      <div className="flex-1">{children}</div>
    </div>
  );
}

export function EmptyNotice({
  icon: Icon,
  children,
}: {
  icon: LucideIcon;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="grid justify-items-center gap-2 px-4 py-8 text-center text-soft">
      <Icon className="text-xl opacity-70" />
      <p>{children}</p>
    </div>
  );
}

export function Skeleton({ className }: { className?: string }): ReactNode {
  return <div aria-hidden className={clsx('animate-pulse rounded-xl bg-hover', className)} />;
}
