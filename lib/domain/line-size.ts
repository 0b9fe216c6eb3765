import { sizeOf, type Size } from './menu';
import type { Modifier } from './modifiers';
import { foldText } from './search';

type Choice = Pick<Modifier, 'name' | 'kind'>;

// These three are matched against folded text: lower case, without accents or punctuation.
const SIZE_LABEL = /\b(?:size|tamano|talla)\b/;
const SIZE_WORD =
  /^(?:(?:extra |x )?(?:small|large|grande)|medium|regular|family(?: size)?|mini|pequen[ao]|median[ao]|chic[ao]|familiar|individual|(?:media )?racion|[sml]|x{1,2}[sl])(?: \d+ ?\p{L}*)?$/u;
const MEASURE = /^\d+(?: \d+)? ?(?:in|inch|cm|[cm]?l|oz|k?g|pcs|pieces|uds|piezas)$/;
const INCH_MARK = /^\d+ ?["”″]$/;

/** "Size: 2 people" names a size whatever it says, and "Spice: Medium" does not. */
function sizeByWording(text: string): string | undefined {
  const [, label, value] = /^([^:]+):\s*(.+)$/.exec(text) ?? [];
  if (label) return SIZE_LABEL.test(foldText(label)) ? value : undefined;
  const folded = foldText(text);
  return SIZE_WORD.test(folded) || MEASURE.test(folded) || INCH_MARK.test(text) ? text : undefined;
}

/**
 * A line's size, and whether it asks for anything else. The dish's own sizes are tried first. A dish
 * that is not on the menu has none, nor has one whose sizes are plain options, so then the wording
 * of the choices decides.
 */
export function readSize(
  modifiers: readonly Choice[],
  sizes: readonly Size[],
): { size: string | null; hasOtherModifiers: boolean } {
  // Shopify joins a variant's options, as in "Large / Thin".
  const parts = modifiers.flatMap(({ kind, name }) =>
    sizeOf({ sizes }, [{ kind, name }])
      ? { kind, name }
      : name.split(' / ').map((part) => ({ kind, name: part })),
  );
  const size =
    sizeOf({ sizes }, parts)?.name ??
    parts.flatMap(({ kind, name }) => (kind === 'CHOICE' && sizeByWording(name)) || [])[0] ??
    null;
  return { size, hasOtherModifiers: parts.length > (size === null ? 0 : 1) };
}
