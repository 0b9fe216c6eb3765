import { foldText } from './search';

function partsOf(note: string): string[] {
  return note.split(/[;,\n]/).map((part) => part.trim());
}

/**
 * Adds to a note whatever another says that it does not. Only a part that reads the same counts as
 * said: "peanuts" does not cover "nuts", nor "pine nuts are fine" either.
 */
export function withAllergies(note: string, other: string): string {
  const said = new Set(partsOf(note).map((part) => foldText(part) || part));
  const news = partsOf(other).filter((part) => part && !said.has(foldText(part) || part));
  if (news.length === 0) return note;
  return note.trim() ? [note.trim(), ...news].join('; ') : other;
}
