import writeExcelFile, { type Cell } from 'write-excel-file/node';
import type { OutputCell, OutputTable } from './output-table.ts';

/** What a sheet holds under its header. */
const SHEET_ROWS = 1_048_575;

/** A workbook with a sheet for each table. Text is stored as text, never as a formula. */
export async function writeWorkbook(tables: OutputTable[]): Promise<Uint8Array> {
  const sheets = tables.map(({ name, columns, rows }) => {
    if (rows.length > SHEET_ROWS) throw new RangeError(`The sheet "${name}" cannot hold ${rows.length} rows.`);
    return {
      sheet: name,
      stickyRowsCount: 1,
      columns: columns.map((heading, index) => ({
        width: widthOf([heading, ...rows.slice(0, 200).map((row) => row[index])]),
      })),
      data: [
        columns.map((value): Cell => ({ value, type: String, format: '@', fontWeight: 'bold' })),
        ...rows.map((row) => row.map(workbookCell)),
      ],
    };
  });
  return writeExcelFile(sheets).toBuffer();
}

function workbookCell(cell: OutputCell): Cell {
  if (cell == null || typeof cell === 'number') return cell;
  if (typeof cell !== 'string') return { value: new Date(cell.date), type: Date, format: 'yyyy-mm-dd' };
  // The text format keeps 007 and =1+1 as they are when someone edits the cell; _x0041_ would be read as an escape.
  return { value: cell.replace(/_(?=x[\dA-F]{4}_)/gi, '_x005F_'), type: String, format: '@' };
}

function widthOf(cells: OutputCell[]): number {
  const lengths = cells.map((cell) => (typeof cell === 'object' && cell ? cell.date : String(cell ?? '')).length);
  return Math.min(50, Math.max(8, ...lengths) + 2);
}
