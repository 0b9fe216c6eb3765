import { clsx } from 'clsx';
import { useId, type ReactNode } from 'react';

interface Props<T> {
  label: string;
  value: T;
  options: readonly (readonly [value: T, label: string])[];
  /** For a narrow place, where the options get whatever room is left. */
  isTight?: boolean;
  onChange: (value: T) => void;
}

/** Radio buttons in a row, so that arrow keys choose among them. */
export function Segmented<T extends string>({
  label,
  value,
  options,
  isTight,
  onChange,
}: Props<T>): ReactNode {
  const name = useId();
  return (
    <div role="radiogroup" aria-label={label} className="flex rounded-lg bg-lane">
      {options.map(([option, text]) => (
        <label
          key={option}
          className={clsx(
            isTight ? 'px-1' : 'px-3',
            'relative grid min-h-11 flex-1 place-items-center rounded-lg border border-transparent font-medium whitespace-nowrap text-soft outline-accent has-checked:border-edge has-checked:bg-surface has-checked:text-ink has-focus-visible:outline-2',
          )}
        >
          <input
            type="radio"
            name={name}
            className="absolute inset-0 size-full cursor-pointer opacity-0"
            checked={option === value}
            onChange={() => onChange(option)}
          />
          {text}
        </label>
      ))}
    </div>
  );
}
