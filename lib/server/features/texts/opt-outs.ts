import type { NumberStanding } from '@/lib/api/texts';
import type { Reading, Scope } from '../../platform/context';
import { invalid, type Outcome } from '../../platform/refusal';
import { changeTopic } from '../../platform/write/change-topic';
import { blockOf, numberAt, obstacleTo, setBlock } from './recipients';
import { readTexting } from './texting';

async function standingOf(reading: Reading, number: string | null): Promise<NumberStanding> {
  const texting = await readTexting(reading);
  return {
    areTextsOn: texting?.isOn ?? false,
    obstacle: number ? await obstacleTo(reading, number, texting?.countries ?? []) : 'bad_number',
    isBlocked: number !== null && (await blockOf(reading, number)) !== null,
  };
}

export function checkNumber({ app, location }: Scope, phone: string): Promise<NumberStanding> {
  return standingOf({ app, location, tx: app.db, now: app.now() }, numberAt(location, phone));
}

export function setOptOut(
  scope: Scope,
  phone: string,
  isOptedOut: boolean,
): Outcome<NumberStanding> {
  return changeTopic(scope, 'texts', async (change) => {
    const number = numberAt(change.location, phone);
    if (!number) return invalid('number', 'Expected a phone number');
    await setBlock(change, number, isOptedOut ? 'opted_out' : null);
    return standingOf(change, number);
  });
}
