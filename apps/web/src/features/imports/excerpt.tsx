import { clsx } from 'clsx';
import type { ReactNode } from 'react';

const MAX_COLUMNS = 60;

interface ExcerptProps {
  title: string;
  columns: string[];
  rows: string[][];
  /** When given, the other columns are dimmed. */
  used?: string[];
}

export function Excerpt({ title, columns, rows, used }: ExcerptProps): ReactNode {
  const shown = columns.slice(0, MAX_COLUMNS);
  const look = (column: string): string =>
    clsx('max-w-48 truncate px-2', used && !used.includes(column) && 'font-normal text-muted');
  return (
    <div className="min-w-0">
      <h3 className="mb-2 font-medium">{title}</h3>
      <div tabIndex={0} role="group" aria-label={title} className="overflow-x-auto rounded-lg border">
        <table className="w-full text-left text-xs">
          <thead className="bg-subtle">
            <tr className="h-8">
              {shown.map((column) => (
                <th key={column} scope="col" className={clsx('font-medium', look(column))}>
                  {column}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((cells, row) => (
              <tr key={row} className="h-7 border-t">
                {shown.map((column, index) => (
                  <td key={column} className={look(column)}>
                    {cells[index]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
