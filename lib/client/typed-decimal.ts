/** Reads "2.5" or "2,5", with at most four decimals. Anything else gives null. */
export function parseDecimal(text: string): number | null {
  const written = text.trim().replace(',', '.');
  return /^(?:\d+\.?\d{0,4}|\.\d{1,4})$/.test(written) ? Number(written) : null;
}

/** As a field shows it. There are no separators of thousands, which would be read back as decimals. */
export function writeDecimal(value: number, locale: string, maximumFractionDigits = 4): string {
  return value.toLocaleString(locale, {
    maximumFractionDigits,
    useGrouping: false,
    numberingSystem: 'latn',
  });
}
