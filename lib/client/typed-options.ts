import { dishFinder } from '@/lib/domain/dish-names';
import {
  hasUnclearPrice,
  parseModifier,
  splitModifiers,
  type Modifier,
} from '@/lib/domain/modifiers';

/** Text in an options field that is not a chip yet. */
export interface TypedOptions {
  text: string;
  modifiers: Modifier[];
  /** The parts of the text whose price cannot be read. */
  unclear: string[];
}

/** What an options field holds. */
export interface Options {
  modifiers: Modifier[];
  typed?: TypedOptions;
}

/** "cheese" means the menu's "ADD cheese", with its price, but never its "NO cheese". */
export function offerMeantBy(modifier: Modifier, offered: Modifier[]): Modifier | undefined {
  const isRemoval = modifier.kind === 'REMOVE';
  return dishFinder(offered.filter(({ kind }) => (kind === 'REMOVE') === isRemoval))(modifier.name);
}

export function readOptions(text: string, currency: string, offered: Modifier[]): TypedOptions {
  const typed: TypedOptions = { text, modifiers: [], unclear: [] };
  for (const part of splitModifiers(text)) {
    const modifier = parseModifier(part, currency);
    if (!modifier) continue;
    if (hasUnclearPrice(modifier)) typed.unclear.push(part);
    else
      typed.modifiers.push(
        (modifier.unitPrice === 0 && offerMeantBy(modifier, offered)) || modifier,
      );
  }
  return typed;
}

/** Typed text counts before it is a chip, so no way of saving can leave it behind. */
export function modifiersIn({ modifiers, typed }: Options): Modifier[] {
  return [...modifiers, ...(typed?.modifiers ?? [])];
}

/** Turns what was understood into chips. What was not stays in the field. */
export function withChips(options: Options): Options {
  const unclear = options.typed?.unclear ?? [];
  return {
    modifiers: modifiersIn(options),
    typed: unclear.length > 0 ? { text: unclear.join(', '), modifiers: [], unclear } : undefined,
  };
}
