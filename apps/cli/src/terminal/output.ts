export function print(text: string = ''): void {
  process.stdout.write(`${text}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

/** For progress and advice, which must stay out of a piped result. */
export function note(text: string): void {
  process.stderr.write(`${text}\n`);
}

export function warn(text: string): void {
  note(`warning: ${printable(text)}`);
}

/** Text from a user's file must not move the cursor or break a line. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ');
}

/** 1,234.50 for `decimals` 2; without it, up to three decimals as needed. */
export function formatNumber(value: number, decimals?: number): string {
  return value.toLocaleString('en-US', { minimumFractionDigits: decimals, maximumFractionDigits: decimals ?? 3 });
}
