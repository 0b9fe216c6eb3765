import type { LineInput } from '@/lib/api/order-input';
import { toMinorUnits } from '@/lib/domain/money';
import { nameOf } from '../wire';
import type { WooLine } from './order-shape';

/** `price` has coupons taken off already, and those are shown as a charge. */
function valueOf({ subtotal, price = 0, quantity }: WooLine): number {
  return subtotal ?? price * quantity;
}

function optionsOf({ name, parent_name, meta_data }: WooLine): string[] {
  const options = meta_data
    .filter(({ key, display_key }) => !key.startsWith('_') && !display_key.startsWith('_'))
    .filter(({ value, display_value }) => display_value || value)
    .map(({ key, display_key, value, display_value }) =>
      nameOf([display_key || key, display_value || value], ': '),
    );
  // A variation's name is "Pizza - Large, Thin", and its options need not say so again.
  const variation = parent_name ? name.replace(parent_name, '').replace(/^\s*[-–]\s*/, '') : '';
  const said = options.map((option) => option.toLowerCase());
  const isSaid = (part: string): boolean =>
    said.some((option) => option === part || option.endsWith(`: ${part}`));
  const unsaid = variation.split(', ').filter((part) => part && !isSaid(part.toLowerCase()));
  return [...unsaid.map((part) => nameOf([part])), ...options];
}

function dishOf({ name, parent_name }: WooLine): string {
  return nameOf([parent_name || name]);
}

/** A part's quantity and value are those of the whole line, but an option's are for each unit. */
function partAsOption(part: WooLine, units: number, currency: string) {
  const count = Number((part.quantity / units).toFixed(2));
  const options = optionsOf(part).join(', ');
  return {
    name: nameOf([count !== 1 && `${count}×`, dishOf(part), options && `(${options})`]),
    unitPrice: toMinorUnits(valueOf(part) / units, currency),
  };
}

/** A bundle or a composite is one dish, and its parts are its options. */
export function readLines(all: WooLine[], currency: string): LineInput[] {
  const lines = all.filter(({ quantity }) => quantity > 0);
  const parentOf = ({ bundled_by, composite_parent }: WooLine): WooLine | undefined =>
    lines.find(({ id }) => id !== '' && id === (bundled_by || composite_parent));
  /** A bundle can itself be part of a composite. Lines that name each other stay dishes. */
  function dishLineOf(line: WooLine): WooLine {
    const chain = [line];
    for (let parent = parentOf(line); parent; parent = parentOf(parent)) {
      if (chain.includes(parent)) return line;
      chain.unshift(parent);
    }
    return chain[0] ?? line;
  }

  const parts = lines.map((line) => ({ line, dish: dishLineOf(line) }));
  return parts
    .filter(({ line, dish }) => line === dish)
    .map(({ line }) => ({
      name: dishOf(line),
      sku: nameOf([line.sku]),
      quantity: line.quantity,
      unitPrice: toMinorUnits(valueOf(line) / line.quantity, currency),
      modifiers: [
        ...optionsOf(line).map((name) => ({ name })),
        ...parts
          .filter((part) => part.dish === line && part.line !== line)
          .map((part) => partAsOption(part.line, line.quantity, currency)),
      ],
    }));
}
