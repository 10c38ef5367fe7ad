import type { TableKind } from '@/generated/graphql.ts';

interface KindInfo {
  label: string;
  /** The columns that a newcomer should bring. */
  needs: string;
  /** Fields that are always offered, and those offered on request or once they have a column. */
  fields: Record<string, string>;
  moreFields: Record<string, string>;
}

export const tableKinds: Record<TableKind, KindInfo> = {
  SITES: {
    label: 'Sites',
    needs: 'Id, latitude, longitude, capacity and stock, and a type column that says which is the warehouse.',
    fields: {
      id: 'Id',
      name: 'Name',
      type: 'Type',
      lat: 'Latitude',
      lon: 'Longitude',
      capacity: 'Capacity',
      stock: 'Stock',
    },
    moreFields: {
      x: 'X',
      y: 'Y',
      product: 'Product',
      productName: 'Product name',
      unit: 'Unit',
      minStock: 'Minimum stock',
      holdingCost: 'Holding cost',
      shortageCost: 'Shortage cost',
      packSize: 'Pack size',
      minDrop: 'Smallest delivery',
      serviceMinutes: 'Minutes at a stop',
      openPeriods: 'Open periods',
      openFrom: 'Open periods from',
      openCycle: 'Periods in a cycle',
      statedRate: 'Stated demand',
      servedBy: 'Served by',
      inflow: 'Warehouse inflow',
    },
  },
  DEMAND: {
    label: 'Demand',
    needs: 'Site, date and quantity, or a grid of sites and periods. A year or more is best.',
    fields: { site: 'Site', date: 'Date', quantity: 'Quantity', product: 'Product' },
    moreFields: { year: 'Year', month: 'Month', week: 'Week', day: 'Day' },
  },
  STOCK: {
    label: 'Stock counts',
    needs: 'Optional. Site and count, to bring stock up to date.',
    fields: { site: 'Site', stock: 'Count', date: 'Counted on', product: 'Product' },
    moreFields: {},
  },
  DISTANCES: {
    label: 'Distances',
    needs: 'Optional. Road kilometres between sites, in place of straight lines.',
    fields: { from: 'From', to: 'To', distance: 'Distance' },
    moreFields: {},
  },
};

export const kindOptions = Object.entries(tableKinds).map(([value, { label }]) => ({
  value: value as TableKind,
  label,
}));

/** Takes a field, or its heading in sites.csv. */
export function fieldLabel(kind: TableKind, field: string): string {
  const key = field.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  return tableKinds[kind].fields[key] ?? tableKinds[kind].moreFields[key] ?? field;
}
