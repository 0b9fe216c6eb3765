/** Ends a command with its message alone: one sentence that says how to fix the matter. */
export class StartupError extends Error {}

export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.message || ('code' in error ? String(error.code) : error.name);
}
