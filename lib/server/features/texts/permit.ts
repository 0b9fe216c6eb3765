import type { TextOutcome } from '@/lib/api/texts';
import type { Change } from '../../platform/context';
import { countText, uncountText } from './daily-cap';
import { numberAt, obstacleTo, setBlock } from './recipients';
import type { Texting } from './texting';

/** Leave to send one text, which has been counted towards the day's cap. */
export interface Permit {
  texting: Texting;
  to: string;
  at: Date;
}

/** The checks that every text passes, a test too. Gives a permit, or why the text is skipped. */
export async function askPermit(
  change: Change,
  texting: Texting,
  phone: string | null,
): Promise<Permit | TextOutcome> {
  const to = numberAt(change.location, phone);
  if (!to) return { status: 'skipped', reason: 'bad_number' };
  const obstacle = await obstacleTo(change, to, texting.countries);
  if (obstacle) return { status: 'skipped', reason: obstacle };
  const isWithinCap = await countText(change, texting.dailyCap);
  return isWithinCap ? { texting, to, at: change.now } : { status: 'skipped', reason: 'cap' };
}

/** Gives back the place of a text that did not go, and remembers what the provider said of its number. */
export async function closePermit(
  change: Change,
  { to, at }: Permit,
  { status, reason }: TextOutcome,
): Promise<void> {
  if (status === 'failed') await uncountText(change, at);
  if (reason === 'opted_out' || reason === 'not_mobile') await setBlock(change, to, reason);
}
