import { demoNetwork } from './demo-network.ts';

/** The text of each file in `examples/`. No cell of the demo needs quoting. */
export function exampleFiles(): Record<string, string> {
  const { sites, demand, settings } = demoNetwork();
  return {
    'sites.csv': toCsv(sites, ['id', 'name', 'type', 'lat', 'lon', 'capacity', 'stock']),
    'demand.csv': toCsv(demand, ['site', 'date', 'quantity']),
    'settings.json': `${JSON.stringify(settings, null, 2)}\n`,
  };
}

function toCsv<Row>(rows: readonly Row[], columns: (keyof Row)[]): string {
  const lines = [columns, ...rows.map((row) => columns.map((column) => row[column]))];
  return lines.map((cells) => `${cells.join(',')}\n`).join('');
}
