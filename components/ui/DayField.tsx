import { useEffect, useRef, type ReactNode } from 'react';
import { Field } from './Field';

interface Props {
  label: string;
  /** YYYY-MM-DD, or blank. */
  day: string;
  className?: string;
  onChange: (day: string) => void;
}

/** Reports a day as soon as it is whole. A year passes through 0002 and 0020 as it is typed. */
export function DayField({ day, onChange, ...field }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const showDay = (): void => {
    if (input.current && document.activeElement !== input.current) input.current.value = day;
  };
  useEffect(showDay, [day]);
  return (
    <Field
      {...field}
      ref={input}
      type="date"
      min="2000-01-01"
      max="2099-12-31"
      defaultValue={day}
      onChange={({ target }) => target.validity.valid && onChange(target.value)}
      onBlur={showDay}
    />
  );
}
