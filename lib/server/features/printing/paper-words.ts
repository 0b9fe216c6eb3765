import { createTranslator } from 'next-intl';
import { pickLanguage } from '@/lib/domain/languages';
import en from '@/messages/en.json';
import es from '@/messages/es.json';

const MESSAGES = { en, es };

type Words<Namespace extends 'order' | 'printing'> = ReturnType<
  typeof createTranslator<typeof en, Namespace>
>;

/** The messages in a printer's language. */
export function paperWords<Namespace extends 'order' | 'printing'>(
  language: string,
  namespace: Namespace,
): Words<Namespace> {
  const locale = pickLanguage([language]);
  return createTranslator({ locale, messages: MESSAGES[locale], namespace });
}
