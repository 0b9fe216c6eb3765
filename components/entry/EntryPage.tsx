import type { ReactNode } from 'react';

interface Props {
  title: string;
  lead?: string;
  children?: ReactNode;
}

/** The frame of the pages that stand outside a restaurant: set-up, sign-in and errors. */
export function EntryPage({ title, lead, children }: Props): ReactNode {
  return (
    <main className="mx-auto grid min-h-dvh max-w-md content-center gap-5 p-4">
      <title>{`${title} · Ticketrail`}</title>
      <p className="flex items-center justify-center gap-2.5 text-lg font-semibold">
        <span className="size-8 bg-[url(/icon.svg)]" />
        Ticketrail
      </p>
      <div className="grid gap-4 panel p-6">
        <div>
          <h1 className="text-xl font-semibold">{title}</h1>
          {lead && <p className="mt-1 text-soft">{lead}</p>}
        </div>
        {children}
      </div>
    </main>
  );
}
