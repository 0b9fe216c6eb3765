import { dishFinder } from '../domain/dish-names';
import { hasUnclearPrice, parseModifier, splitModifiers, type Modifier } from '../domain/modifiers';

export interface TypedOptions {
  text: string;
  modifiers: Modifier[];
  /** The parts of the text whose price cannot be read. */
  unclear: string[];
}

type Offer = Pick<Modifier, 'name' | 'kind'>;

/** "jalapeno" means the menu's "ADD jalapeño", but never its "NO jalapeño". */
function spelledAsOffered(modifier: Modifier, offered: Offer[]): Modifier {
  const isRemoval = modifier.kind === 'REMOVE';
  const alike = offered.filter(({ kind }) => (kind === 'REMOVE') === isRemoval);
  const { name, kind } = dishFinder(alike)(modifier.name) ?? modifier;
  return { ...modifier, name, kind };
}

export function readOptions(text: string, currency: string, offered: Offer[]): TypedOptions {
  const typed: TypedOptions = { text, modifiers: [], unclear: [] };
  for (const part of splitModifiers(text)) {
    const modifier = parseModifier(part, currency);
    if (!modifier) continue;
    if (hasUnclearPrice(modifier)) typed.unclear.push(part);
    else typed.modifiers.push(spelledAsOffered(modifier, offered));
  }
  return typed;
}
