import type { SubmitEvent } from 'react';

export type FormValues = Record<string, string | undefined>;

/** An `onSubmit` handler. React's form actions would clear the fields after a failed save. */
export function withValues(
  handle: (values: FormValues) => unknown,
): (event: SubmitEvent<HTMLFormElement>) => void {
  return (event) => {
    event.preventDefault();
    handle(Object.fromEntries(new FormData(event.currentTarget)) as FormValues);
  };
}

/** The option behind a select's value. A select offers nothing else, so a miss is a bug. */
export function chosenFrom<T extends string | number>(
  options: readonly T[],
  value: string | undefined,
): T {
  const chosen = options.find((option) => String(option) === value);
  if (chosen === undefined) throw new Error(`${value} is not one of ${options.join(', ')}`);
  return chosen;
}
