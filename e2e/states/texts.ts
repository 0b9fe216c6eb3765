import { settings } from './settings';
import { fill, press, statesOf, words } from './steps';

const texts = settings('texts');
const unconnected = statesOf(
  '/l/[slug]/settings/texts',
  ({ empty }) => `/l/${empty.slug}/settings/texts`,
);
const select = (key, value) => (page) => page.getByLabel(words(key)).selectOption(value);
const shown = (key) => (page) => page.getByText(words(key)).waitFor();

export const TEXTS = {
  texts: texts([fill('texts.number', '612 345 678'), press('texts.lookUp'), shown('texts.stop')]),
  'a test text': texts(
    [
      press('texts.test'),
      fill('texts.testNumber', '912 345 678'),
      press('texts.send'),
      shown('texts.testOutcome'),
    ],
    'texts/TestDialog',
  ),
  'connecting Twilio': unconnected([press('texts.connect')], 'texts/ProviderDialog'),
  'connecting a phone': texts(
    [press('texts.change'), select('texts.provider', 'sms-gateway'), select('texts.mode', 'local')],
    'texts/ProviderDialog',
  ),
};
