import { clsx } from 'clsx';
import { useId, type ComponentProps, type ReactNode } from 'react';

interface Labelled {
  label: string;
  hint?: ReactNode;
}

interface FrameProps extends Labelled {
  className?: string;
  children: (control: { id: string; className: string; 'aria-describedby'?: string }) => ReactNode;
}

function Frame({ label, hint, className, children }: FrameProps): ReactNode {
  const id = useId();
  return (
    <div className={clsx('grid min-w-0 content-start gap-1', className)}>
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      {children({ id, className: 'control', 'aria-describedby': hint ? `${id}-hint` : undefined })}
      {hint && (
        <p id={`${id}-hint`} className="text-xs text-soft">
          {hint}
        </p>
      )}
    </div>
  );
}

export function Field({
  label,
  hint,
  className,
  ...input
}: Labelled & ComponentProps<'input'>): ReactNode {
  return (
    <Frame {...{ label, hint, className }}>
      {(control) => <input autoComplete="off" maxLength={200} {...control} {...input} />}
    </Frame>
  );
}

export function NoteField({
  label,
  hint,
  className,
  ...area
}: Labelled & ComponentProps<'textarea'>): ReactNode {
  return (
    <Frame {...{ label, hint, className }}>
      {(control) => (
        <textarea
          rows={1}
          maxLength={2000}
          // Lets a style tell whether the field is empty.
          placeholder=" "
          {...control}
          className="field-sizing-content control resize-none py-2.5"
          {...area}
        />
      )}
    </Frame>
  );
}

export function SelectField({
  label,
  hint,
  className,
  ...select
}: Labelled & ComponentProps<'select'>): ReactNode {
  return (
    <Frame {...{ label, hint, className }}>
      {(control) => <select {...control} {...select} />}
    </Frame>
  );
}

export function CheckField({
  label,
  hint,
  className,
  ...input
}: Labelled & ComponentProps<'input'>): ReactNode {
  return (
    <label className={clsx('flex min-h-11 cursor-pointer items-center gap-3', className)}>
      <input type="checkbox" className="size-5 shrink-0 accent-accent" {...input} />
      <span>
        <span className="font-medium">{label}</span>
        {hint && <span className="block text-xs text-soft">{hint}</span>}
      </span>
    </label>
  );
}
