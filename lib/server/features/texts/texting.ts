import { parsePhoneNumberFromString } from 'libphonenumber-js/max';
import type { TextAccount, TextEdit, TextPreferences } from '@/lib/api/texts';
import { countryOf } from '@/lib/domain/phone-numbers';
import { isMarketplaceOrder } from '@/lib/domain/texts/marketplaces';
import { perOccasion, type Occasion } from '@/lib/domain/texts/occasions';
import type { Reading } from '../../platform/context';
import type { Location, Order } from '../../platform/db/client';

const DEFAULT_DAILY_CAP = 500;

/** A location's settings for texts, with the defaults filled in. */
export interface Texting extends TextPreferences {
  account: TextAccount;
  sealedSecret: string;
}

/** A location in a zone such as UTC has no country, and then its sender's number is the best guess. */
function homeCountries(location: Location, account: TextAccount): string[] {
  const sender = account.provider === 'twilio' ? parsePhoneNumberFromString(account.from) : null;
  const country = countryOf(location) ?? sender?.country;
  return country ? [country] : [];
}

/** Null until a provider is connected. */
export async function readTexting({
  tx,
  location,
}: Pick<Reading, 'tx' | 'location'>): Promise<Texting | null> {
  const row = await tx.textSettings.findUnique({ where: { locationId: location.id } });
  if (!row) return null;
  const [account, chosen] = [row.account as TextAccount, row.preferences as TextEdit];
  return {
    account,
    sealedSecret: row.secret,
    isOn: true,
    language: 'en',
    countries: homeCountries(location, account),
    dailyCap: DEFAULT_DAILY_CAP,
    marketplaces: [],
    ...chosen,
    occasions: perOccasion((name) => ({ isOn: true, wording: null, ...chosen.occasions?.[name] })),
  };
}

export function isSwitchedOn(texting: Texting, location: Location, occasion: Occasion): boolean {
  return texting.isOn && texting.occasions[occasion].isOn && location.sampleLanguage === null;
}

/** Nobody expects a text for the other orders, so their history does not explain its absence. */
export function isOursToText(texting: Texting, order: Order): boolean {
  return (
    order.customerPhone !== null &&
    !order.isImported &&
    !isMarketplaceOrder(order, texting.marketplaces)
  );
}
