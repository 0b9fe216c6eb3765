import type { Regular } from '../api/customer';
import { withAllergies, withoutAllergies } from '../domain/allergies';
import type { Draft } from './order-draft';

export function withAddress(
  draft: Draft,
  { text, instructions, lat, lng }: Regular['address'],
): Draft {
  const address = text ?? '';
  return { ...draft, address, instructions: instructions ?? '', pin: { text: address, lat, lng } };
}

/** Takes back what was filled in for another number. Whatever was typed since stays. */
function withoutRecalled({ recalled, ...draft }: Draft): Draft {
  if (!recalled) return draft;
  const untouched = (['name', 'address', 'instructions'] as const).filter(
    (field) => draft[field] === recalled[field],
  );
  return {
    ...draft,
    ...Object.fromEntries(untouched.map((field) => [field, ''])),
    allergyNote: withoutAllergies(draft.allergyNote, recalled.allergyNote),
  };
}

/** Fills in the regular who has the draft's number, once, and never over what was typed. */
export function withRegular(current: Draft, regular: Regular | null): Draft {
  if (current.recalled?.phone === current.phone) return current;
  if (!regular) return current.recalled ? withoutRecalled(current) : current;

  const typed = withoutRecalled(current);
  const filled: Draft = {
    ...(typed.address ? typed : withAddress(typed, regular.address)),
    ...(typed.instructions && { instructions: typed.instructions }),
    name: typed.name || (regular.name ?? ''),
    allergyNote: withAllergies(typed.allergyNote, regular.allergyNote ?? ''),
  };
  const ours = (field: 'name' | 'address' | 'instructions'): string =>
    typed[field] ? '' : filled[field];
  return {
    ...filled,
    recalled: {
      phone: current.phone,
      name: ours('name'),
      address: ours('address'),
      instructions: ours('instructions'),
      allergyNote: withoutAllergies(filled.allergyNote, typed.allergyNote),
    },
  };
}
