const usesDecimalComma = (locale: string): boolean => (0.5).toLocaleString(locale).includes(',');

export function writeValues(values: readonly number[], locale: string): string {
  return usesDecimalComma(locale) ? values.join('; ').replaceAll('.', ',') : values.join(', ');
}

/** Reads "20 30", "20, 30" or "20; 30". Null if a word is no number, or may hold a thousands mark, as "1,000" does. */
export function readValues(text: string, locale: string): number[] | null {
  const comma = usesDecimalComma(locale);
  const grouped = comma ? /^[1-9]\d{0,2}(\.\d{3})+$/ : /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;
  const words = text.split(/,?(?:[\s;]+|$)/).filter(Boolean);
  if (words.some((word) => grouped.test(word))) return null;
  const values = words
    .flatMap((word) => (comma ? word.replace(',', '.') : word.split(',').filter(Boolean)))
    .map(Number);
  return values.every(Number.isFinite) ? values : null;
}
