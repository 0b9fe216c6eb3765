import type { ReactNode } from 'react';

export function Card({
  title,
  className = '',
  children,
}: {
  title: string;
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <section
      aria-label={title}
      className={`relative grid min-w-0 grid-cols-1 content-start gap-3 panel p-4 ${className}`}
    >
      <h2 className="text-base font-semibold">{title}</h2>
      {children}
    </section>
  );
}
