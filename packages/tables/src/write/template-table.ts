import type { TableKind } from '../model.ts';
import type { OutputTable } from './output-table.ts';
import { demandTable, distancesTable, sitesTable, stockTable } from './record-tables.ts';

/** A few example rows to overwrite. The four templates describe one small network, and import as they are. */
export function templateTable(kind: TableKind): OutputTable {
  switch (kind) {
    case 'sites':
      return sitesTable([
        { id: 'W', name: 'Leeds warehouse', type: 'warehouse', lat: 53.7997, lon: -1.5492 },
        { id: 'S1', name: 'York', type: 'customer', lat: 53.9591, lon: -1.0815, capacity: 40, stock: 12 },
        { id: 'S2', name: 'Harrogate', type: 'customer', lat: 53.9921, lon: -1.5418, capacity: 25, stock: 20 },
      ]);
    case 'demand':
      return demandTable([
        { site: 'S1', product: null, date: '2025-01-06', quantity: 8 },
        { site: 'S2', product: null, date: '2025-01-13', quantity: 3 },
        { site: 'S1', product: null, date: '2025-01-20', quantity: 11 },
        { site: 'S2', product: null, date: '2025-01-27', quantity: 5 },
      ]);
    case 'stock':
      return stockTable([
        { site: 'S1', product: null, date: '2025-02-03', stock: 12 },
        { site: 'S2', product: null, date: '2025-02-03', stock: 20 },
      ]);
    case 'distances':
      return distancesTable(
        (
          [
            ['W', 'S1', 40],
            ['W', 'S2', 26],
            ['S1', 'S2', 35],
          ] as const
        ).flatMap(([from, to, distance]) => [
          { from, to, distance },
          { from: to, to: from, distance },
        ]),
      );
  }
}
