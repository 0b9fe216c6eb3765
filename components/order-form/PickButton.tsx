import clsx from 'clsx';
import { Check } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

interface Props extends ComponentProps<'button'> {
  isPicked: boolean;
  detail?: ReactNode;
}

/** One of several things to pick by a tap, such as an address, a zone or a day. */
export function PickButton({ isPicked, detail, className, children, ...button }: Props): ReactNode {
  return (
    <button
      type="button"
      aria-pressed={isPicked}
      className={clsx(
        'flex min-h-11 min-w-11 items-center gap-2 rounded-lg border px-3 py-1.5 text-left font-medium',
        isPicked ? 'border-accent bg-accent-tint text-accent-ink' : 'bg-surface hover:bg-hover',
        className,
      )}
      {...button}
    >
      {isPicked && <Check />}
      <bdi className="min-w-0">{children}</bdi>
      {detail && <span className="ml-auto whitespace-nowrap tabular-nums"> {detail}</span>}
    </button>
  );
}
