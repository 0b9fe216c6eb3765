import { foldText } from './search';

function partsOf(note: string): string[] {
  return note
    .split(/[;,\n]/)
    .map((part) => part.trim())
    .filter(Boolean);
}

/**
 * The parts of a note that another does not say. Only a part that reads the same counts as said:
 * "peanuts" does not cover "nuts", and neither does "pine nuts are fine".
 */
function newsIn(note: string, other: string): string[] {
  const keyOf = (part: string): string => foldText(part) || part;
  const said = new Set(partsOf(other).map(keyOf));
  return partsOf(note).filter((part) => !said.has(keyOf(part)));
}

export function withAllergies(note: string, other: string): string {
  const news = newsIn(other, note);
  if (news.length === 0) return note;
  return note.trim() ? [note.trim(), ...news].join('; ') : other;
}

export function withoutAllergies(note: string, other: string): string {
  const left = newsIn(note, other);
  return left.length === partsOf(note).length ? note : left.join('; ');
}
