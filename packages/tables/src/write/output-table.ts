/** A calendar date is wrapped, so that text which merely looks like one stays text. */
export type OutputCell = string | number | { date: string } | null | undefined;

export interface OutputTable {
  name: string;
  columns: string[];
  rows: OutputCell[][];
}
