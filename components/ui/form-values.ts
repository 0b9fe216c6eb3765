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
