import { clsx } from 'clsx';
import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

const TONES = {
  primary: 'bg-accent text-on-accent hover:brightness-95',
  tinted: 'bg-accent-tint text-accent-ink hover:brightness-95',
  plain: 'border bg-surface hover:bg-hover',
  quiet: 'text-soft hover:bg-hover hover:text-ink',
  danger: 'bg-alarm text-white hover:opacity-90',
};
export type Tone = keyof typeof TONES;

export function buttonClass(tone: Tone = 'plain', padding = 'px-3.5'): string {
  return clsx(
    'inline-flex min-h-11 min-w-11 shrink-0 items-center justify-center gap-2 rounded-lg font-semibold whitespace-nowrap disabled:opacity-50',
    padding,
    TONES[tone],
  );
}

interface Props extends ComponentProps<'button'> {
  tone?: Tone;
  icon?: LucideIcon;
}

export function Button({ tone, icon: Icon, className, children, ...props }: Props): ReactNode {
  return (
    <button type="button" className={clsx(buttonClass(tone), className)} {...props}>
      {Icon && <Icon />}
      {children}
    </button>
  );
}

export function IconButton({
  label,
  icon: Icon,
  tone = 'quiet',
  className,
  children,
  ...props
}: Props & { label: string; icon: LucideIcon }): ReactNode {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      className={clsx(buttonClass(tone, ''), 'relative text-base', className)}
      {...props}
    >
      <Icon />
      {children}
    </button>
  );
}
