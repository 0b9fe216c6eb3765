/**
 * The single code pages that a printer can be set to. Hebrew, Arabic and Thai ones are left out,
 * because a printer does not order or shape their letters.
 */
export const SINGLE_CODE_PAGES = [
  'cp437',
  'cp858',
  'windows1252',
  'cp852',
  'cp857',
  'cp775',
  'cp737',
  'windows1253',
  'cp866',
  'windows1251',
] as const;
export type SingleCodePage = (typeof SINGLE_CODE_PAGES)[number];

/** What a printer is sent as text: one code page, all of them as Epson's have, or nothing. */
export const CODE_PAGES = [...SINGLE_CODE_PAGES, 'epson', 'pictures'] as const;
export type CodePage = (typeof CODE_PAGES)[number];

/** Every ESC/POS printer has it. */
export const DEFAULT_CODE_PAGE = 'cp437' satisfies CodePage;
