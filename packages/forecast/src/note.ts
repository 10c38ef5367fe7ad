export type NoteCode =
  | 'absent-periods'
  | 'rows-added'
  | 'returns'
  | 'unknown-periods'
  | 'partial-period'
  | 'history-ends-early'
  | 'coarse-dates'
  | 'no-demand'
  | 'single-demand'
  | 'late-start'
  | 'stopped'
  | 'seasonal'
  | 'stated-rate'
  | 'borrowed'
  | 'no-history'
  | 'scaled'
  | 'override'
  | 'known-orders';

/** Something that a planner should know about a history or a forecast. */
export interface Note {
  code: NoteCode;
  message: string;
}

export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

export function amount(value: number): string {
  return value.toLocaleString('en-US', { maximumFractionDigits: 3 });
}

/** The first few of a list, and how many more there are. */
export function someOf(items: readonly string[]): string {
  const shown = items.slice(0, 5).join(', ');
  return items.length > 5 ? `${shown} and ${items.length - 5} more` : shown;
}
