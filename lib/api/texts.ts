import { z } from 'zod';
import { LANGUAGES } from '@/lib/domain/languages';
import { OCCASIONS } from '@/lib/domain/texts/occasions';
import { faultOfWording, MAX_WORDING_LENGTH, PLACEHOLDERS } from '@/lib/domain/texts/wording';
import * as field from './fields';
import { MAX_DAILY_TEXTS } from './limits';

const apiUrl = field.webUrl.nullish().describe('Replaces the provider’s origin.');
const secret = field.text(500).min(1);

const twilio = z.object({
  provider: z.literal('twilio'),
  accountSid: field.text(64).regex(/^AC[\w-]+$/, 'Expected the Account SID, which starts with AC'),
  from: field.name.describe('A number, a sender’s name, or a Messaging Service’s SID.'),
  apiUrl,
});
export type TwilioAccount = z.infer<typeof twilio>;

const gateway = z.object({
  provider: z.literal('sms-gateway'),
  mode: z
    .enum(['cloud', 'private', 'local'])
    .default('cloud')
    .describe('A private server, and the phone’s own local one, need `apiUrl`.'),
  username: field.name,
  apiUrl,
});
export type GatewayAccount = z.infer<typeof gateway>;

/** All that is stored in the clear of how a provider is reached. */
export const textAccount = z.discriminatedUnion('provider', [twilio, gateway]);
export type TextAccount = z.infer<typeof textAccount>;

const WORDING_FAULTS = {
  placeholder: `The placeholders are ${PLACEHOLDERS.map((name) => `{${name}}`).join(', ')}`,
  brackets: 'Square brackets must come in pairs, and not inside each other',
  empty: 'Some words must be outside square brackets',
};

const wording = field
  .text(MAX_WORDING_LENGTH)
  .superRefine((value, context) => {
    const fault = faultOfWording(value);
    if (fault) context.addIssue(WORDING_FAULTS[fault]);
  })
  .nullable()
  .describe('Null is the default in `language`.');

const occasion = z.object({ isOn: z.boolean(), wording });

const preferences = z.object({
  isOn: z.boolean(),
  language: z.enum(LANGUAGES),
  countries: z.array(field.country).max(250).describe('Whose numbers may be texted.'),
  dailyCap: z.int().min(1).max(MAX_DAILY_TEXTS).describe('Texts in a business day.'),
  marketplaces: z
    .array(field.name)
    .max(50)
    .describe('Partners and sources whose orders get no texts, besides the well-known ones.'),
  occasions: z.record(z.enum(OCCASIONS), occasion),
});
export type TextPreferences = z.infer<typeof preferences>;

export const textEdit = preferences
  .extend({ occasions: z.partialRecord(z.enum(OCCASIONS), occasion.partial()) })
  .partial();
export type TextEdit = z.infer<typeof textEdit>;

export const textConnection = z.discriminatedUnion('provider', [
  twilio.extend({ authToken: secret, ...textEdit.shape }),
  gateway.extend({ password: secret, ...textEdit.shape }),
]);
export type TextConnection = z.infer<typeof textConnection>;

const standing = preferences.extend({
  countToday: z.int(),
  blockedNumbers: z.int(),
  linkOrigin: z.string().nullable().describe('PUBLIC_URL. Without it, texts have no link.'),
}).shape;

export const textSettingsDto = z.discriminatedUnion('provider', [
  twilio.extend(standing),
  gateway.extend(standing),
  z.object({ provider: z.null() }),
]);
export type TextSettingsDto = z.infer<typeof textSettingsDto>;
export type ConnectedTexts = Exclude<TextSettingsDto, { provider: null }>;

const NUMBER_OBSTACLES = ['bad_number', 'not_mobile', 'country', 'opted_out'] as const;
export type NumberObstacle = (typeof NUMBER_OBSTACLES)[number];

export const textOutcome = z.object({
  status: z
    .enum(['sent', 'unknown', 'failed', 'skipped'])
    .describe('`sent` is accepted by the provider. `unknown` may have gone, and is not repeated.'),
  reason: z
    .enum([...NUMBER_OBSTACLES, 'cap', 'stale', 'credentials', 'unreachable', 'refused'])
    .optional(),
  code: z.string().optional().describe('The provider’s code, or the HTTP status.'),
});
export type TextOutcome = z.infer<typeof textOutcome>;

export const textDto = textOutcome.extend({
  occasion: z.enum(OCCASIONS),
  body: z.string().optional(),
});
export type TextDto = z.infer<typeof textDto>;

export const testOutcome = textOutcome.extend({
  detail: z.string().optional().describe('What went wrong, in the provider’s or network’s words.'),
});
export type TestOutcome = z.infer<typeof testOutcome>;

export const phoneNumber = z.object({ number: field.name });
export const optOut = phoneNumber.extend({ isOptedOut: z.boolean() });

export const numberStanding = z.object({
  areTextsOn: z.boolean(),
  obstacle: z.enum(NUMBER_OBSTACLES).nullable(),
  isBlocked: z.boolean().describe('Staff or the provider stopped its texts. Staff can undo that.'),
});
export type NumberStanding = z.infer<typeof numberStanding>;
