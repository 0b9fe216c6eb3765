/** The limits of the public contract. docs/limits.md states each. */
export const MAX_BODY_BYTES = 1024 * 1024;
export const MAX_DELIVERY_BYTES = 5 * 1024 * 1024;
export const MAX_IMPORT_BYTES = 50 * 1024 * 1024;
export const MAX_XLSX_BYTES = 5 * 1024 * 1024;
export const MAX_ORDER_LINES = 500;
export const MAX_MODIFIERS = 50;
export const MAX_CHARGES = 50;
export const MAX_QUANTITY = 9999;
export const MAX_MOVES = 200;
export const MAX_PAGE_SIZE = 200;
export const MAX_NAME_LENGTH = 200;
export const MAX_NOTE_LENGTH = 2000;
export const MIN_PASSWORD_LENGTH = 8;
export const MAX_PASSWORD_LENGTH = 128;
export const REQUESTS_PER_MINUTE = 6000;
export const MAX_MINUTES = 600;
export const PAPER_WIDTHS_MM = [58, 80] as const;
