// The full metadata tells mobiles from landlines. It is large, so it must stay on the server.
import { parsePhoneNumberFromString } from 'libphonenumber-js/max';
import type { NumberObstacle } from '@/lib/api/texts';
import { countryOf, numberIn, phoneKeyOf } from '@/lib/domain/phone-numbers';
import type { Change, Reading } from '../../platform/context';
import type { Location } from '../../platform/db/client';
import { keyedDigest } from '../../platform/secrets';

export type BlockReason = Extract<NumberObstacle, 'opted_out' | 'not_mobile'>;

/**
 * In the US, among other countries, a number does not show which of the two it is. One of no known
 * type may be from a range that is newer than the metadata. The provider decides both.
 */
const TEXTABLE_TYPES = ['MOBILE', 'FIXED_LINE_OR_MOBILE', undefined];

/** In E.164, or null if it is not a phone number. */
export function numberAt(location: Location, phone: string | null): string | null {
  return numberIn(phoneKeyOf(phone, countryOf(location)));
}

function blockIdOf({ app, location }: Reading, number: string): string {
  return keyedDigest(app.secret, `text-block ${location.id} ${number}`);
}

export async function blockOf(reading: Reading, number: string): Promise<BlockReason | null> {
  const row = await reading.tx.textBlock.findUnique({ where: { id: blockIdOf(reading, number) } });
  return row && (row.reason as BlockReason);
}

export async function setBlock(
  change: Change,
  number: string,
  reason: BlockReason | null,
): Promise<void> {
  const { tx, location } = change;
  const id = blockIdOf(change, number);
  await tx.textBlock.deleteMany({ where: { id } });
  if (reason) await tx.textBlock.create({ data: { id, locationId: location.id, reason } });
}

/** Why a number gets no text, or null if it may have one. */
export async function obstacleTo(
  reading: Reading,
  number: string,
  countries: string[],
): Promise<NumberObstacle | null> {
  const parsed = parsePhoneNumberFromString(number);
  if (!parsed) return 'bad_number';
  const block = await blockOf(reading, number);
  if (block) return block;
  if (!TEXTABLE_TYPES.includes(parsed.getType())) return 'not_mobile';
  return parsed.getPossibleCountries().some((code) => countries.includes(code)) ? null : 'country';
}
