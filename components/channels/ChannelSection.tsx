import type { ReactNode } from 'react';

interface Props {
  title?: string;
  help?: string;
  children?: ReactNode;
}

/** One part of a channel's dialog, across its whole width. */
export function ChannelSection({ title, help, children }: Props): ReactNode {
  return (
    <section className="col-span-full grid grid-cols-1 gap-2 border-t pt-4">
      {title && <h3 className="font-semibold">{title}</h3>}
      {help && <p className="text-soft">{help}</p>}
      {children}
    </section>
  );
}
