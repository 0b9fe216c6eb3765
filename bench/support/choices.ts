import { ENGINES } from '../../tests/support/storage';

const args = process.argv.slice(2);

/** Those that the command line names, or else all of them. */
export function chosenAmong(names: string[]): string[] {
  const named = names.filter((name) => args.includes(name));
  return named.length > 0 ? named : names;
}

export function chosenEngines(): string[] {
  if (args.includes('postgresql') && !ENGINES.includes('postgresql'))
    throw new Error('Set TEST_DATABASE_URL to measure PostgreSQL.');
  return chosenAmong(ENGINES);
}

export function chosenSizes(usual: number[]): number[] {
  const sizes = args.map(Number).filter(Boolean);
  return sizes.length > 0 ? sizes : usual;
}
