import { THEMES, type Theme } from '@/lib/domain/screen-views';

/** Kept in cookies, so that the server's first paint is already right. */
export const PREFERENCE_COOKIES = {
  theme: 'ticketrail.theme',
  language: 'ticketrail.language',
  location: 'ticketrail.location',
};

const YEAR_SECONDS = 365 * 24 * 60 * 60;

export function savePreference(name: keyof typeof PREFERENCE_COOKIES, value: string): void {
  document.cookie = `${PREFERENCE_COOKIES[name]}=${value}; Path=/; Max-Age=${YEAR_SECONDS}; SameSite=Lax`;
}

export function themeFrom(value: string | undefined): Theme {
  return THEMES.find((theme) => theme === value) ?? 'system';
}
