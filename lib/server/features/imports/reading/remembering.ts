const MAX_REMEMBERED = 20_000;

/** Keeps a pure function's latest answers. A long file repeats the same few prices and times. */
export function remembering<Args extends (string | undefined)[], T>(
  compute: (...args: Args) => T,
): (...args: Args) => T {
  const answers = new Map<string, T>();
  return (...args) => {
    const key = args.join('\0');
    const known = answers.get(key);
    if (known !== undefined) return known;
    if (answers.size === MAX_REMEMBERED) answers.clear();
    const answer = compute(...args);
    answers.set(key, answer);
    return answer;
  };
}
