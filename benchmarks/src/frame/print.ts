export type Cell = string | number | undefined;

/** Prints a Markdown table to standard output. Round numbers first, with `toFixed`. */
export function printTable(title: string, headings: readonly string[], rows: readonly (readonly Cell[])[]): void {
  process.stdout.write(`\n### ${title}\n\n${markdownTable(headings, rows)}\n`);
}

export function markdownTable(headings: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const texts = [headings, ...rows].map((row) => headings.map((_, column) => String(row[column] ?? '')));
  const widths = headings.map((_, column) => Math.max(3, ...texts.map((row) => row[column]!.length)));
  texts.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  const lines = texts.map((row) => `| ${row.map((text, column) => text.padEnd(widths[column]!)).join(' | ')} |`);
  return lines.join('\n');
}

/** Progress goes to standard error, so that the tables can be saved alone. */
export function note(text: string): void {
  process.stderr.write(`${text}\n`);
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
