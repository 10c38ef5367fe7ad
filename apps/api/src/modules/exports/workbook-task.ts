import { demandTable, distancesTable, writeWorkbook, type OutputTable } from '@tideover/tables';

/** A sheet holds a little over a million rows. */
const SHEET_ROWS = 1_000_000;

/** One series, as JSON text that only the thread parses. */
export interface StoredSeries {
  site: string;
  product: string;
  /** A list of [date, quantity]. */
  cells: string;
  count: number;
}

export interface WorkbookOrder {
  tables: OutputTable[];
  demand?: StoredSeries[];
  /** `ways` is JSON text: a list of [site, distance]. */
  distances?: { from: string; ways: string }[];
}

export default async function workbookTask({
  tables,
  demand = [],
  distances = [],
}: WorkbookOrder): Promise<Uint8Array> {
  const ways = distances.flatMap(({ from, ways }) =>
    (JSON.parse(ways) as [string, number][]).map(([to, distance]) => ({ from, to, distance })),
  );
  return writeWorkbook([...tables, ...demandSheets(demand), ...(ways.length > 0 ? [distancesTable(ways)] : [])]);
}

/** A series is never split between sheets. */
function demandSheets(demand: StoredSeries[]): OutputTable[] {
  const sheets: StoredSeries[][] = [];
  let rows = Infinity;
  for (const series of demand) {
    if (rows + series.count > SHEET_ROWS) {
      sheets.push([]);
      rows = 0;
    }
    sheets.at(-1)!.push(series);
    rows += series.count;
  }
  return sheets.map((sheet, index) => {
    const records = sheet.flatMap(({ site, product, cells }) =>
      (JSON.parse(cells) as [string, number | null][]).map(([date, quantity]) => ({ site, product, date, quantity })),
    );
    return { ...demandTable(records), name: index === 0 ? 'Demand' : `Demand ${index + 1}` };
  });
}
