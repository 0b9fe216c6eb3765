export const LANGUAGES = ['en', 'es'] as const;
export type Language = (typeof LANGUAGES)[number];

export const LANGUAGE_NAMES: Record<Language, string> = { en: 'English', es: 'Español' };

/** The first language we speak among tags such as "es-MX" or "es;q=0.8", in the order given. */
export function pickLanguage(tags: readonly (string | undefined)[]): Language {
  for (const tag of tags) {
    const spoken = LANGUAGES.find((language) => tag?.trim().split(/[-;]/)[0] === language);
    if (spoken) return spoken;
  }
  return 'en';
}
