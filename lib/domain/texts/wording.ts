import type { Language } from '../languages';
import type { Occasion } from './occasions';

// A wording has placeholders in braces. A part in square brackets is left out unless each of its
// placeholders has a value.

export const PLACEHOLDERS = ['restaurant', 'number', 'name', 'time', 'link', 'phone'] as const;
export type Placeholder = (typeof PLACEHOLDERS)[number];
export type WordingValues = Record<Placeholder, string | null>;

export const MAX_WORDING_LENGTH = 480;

/** All within GSM-7, which has é and ñ but not á, í, ó or ú. */
export const DEFAULT_WORDINGS: Record<Language, Record<Occasion, string>> = {
  en: {
    taken: '{restaurant}: we have your order {number}.[ Expected: {time}.][ Follow it: {link}]',
    on_its_way: '{restaurant}: your order {number} is on its way.[ Follow it: {link}]',
    ready: '{restaurant}: your order {number} is ready to collect.',
    late: '{restaurant}: sorry, your order {number} is running late.[ Now expected: {time}.][ {link}]',
    cancelled: '{restaurant}: your order {number} has been cancelled.[ Questions? Call {phone}.]',
  },
  es: {
    taken: '{restaurant}: tenemos tu pedido {number}.[ Previsto: {time}.][ Seguimiento: {link}]',
    on_its_way: '{restaurant}: tu pedido {number} va en camino.[ Seguimiento: {link}]',
    ready: '{restaurant}: ya puedes recoger tu pedido {number}.',
    late: '{restaurant}: lo sentimos, tu pedido {number} se retrasa.[ Nueva hora: {time}.][ {link}]',
    cancelled: '{restaurant}: tu pedido {number} se ha cancelado.[ ¿Dudas? Llama al {phone}.]',
  },
};

export function testWording(language: Language, restaurant: string): string {
  const words = {
    en: 'this is a test of texts to customers',
    es: 'esto es una prueba de los SMS a clientes',
  };
  return `${restaurant}: ${words[language]}.`;
}

const PLACEHOLDER = new RegExp(`\\{(${PLACEHOLDERS.join('|')})\\}(\\.?)`, 'g');
const OPTIONAL_PART = /\[([^[\]]*)\]/g;

export type WordingFault = 'placeholder' | 'brackets' | 'empty';

export function faultOfWording(wording: string): WordingFault | null {
  if (/[{}]/.test(wording.replace(PLACEHOLDER, ''))) return 'placeholder';
  const alwaysSent = wording.replace(OPTIONAL_PART, '');
  if (/[[\]]/.test(alwaysSent)) return 'brackets';
  return /[\p{L}\p{N}]/u.test(alwaysSent.replace(PLACEHOLDER, '')) ? null : 'empty';
}

/** Values go in last and in one pass, so braces or brackets in a customer's name are only text. */
export function fillWording(wording: string, values: WordingValues): string {
  const isComplete = (part: string): boolean =>
    PLACEHOLDERS.every((name) => values[name] || !part.includes(`{${name}}`));
  return wording
    .replace(OPTIONAL_PART, (_, part: string) => (isComplete(part) ? part : ''))
    .replace(PLACEHOLDER, (_, name: Placeholder, stop: string) => {
      const value = values[name] ?? '';
      // "7:40 p.m." ends a sentence by itself.
      return value.endsWith('.') ? value : value + stop;
    })
    .replace(/ +(?=[ ,.])/g, '')
    .trim();
}
