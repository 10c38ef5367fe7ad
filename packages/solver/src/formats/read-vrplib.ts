import { InputError } from '../model/input-error.ts';
import { parseProblem, type Problem } from '../model/problem.ts';
import { numbersOf, roundedDistances, rowError, rowsOf, type Row } from './text-rows.ts';

const FIELDS = [
  'NAME',
  'COMMENT',
  'TYPE',
  'DIMENSION',
  'EDGE_WEIGHT_TYPE',
  'CAPACITY',
  'VEHICLES',
  'DISTANCE',
  'NODE_COORD_TYPE',
  'DISPLAY_DATA_TYPE',
];
const SECTIONS = ['NODE_COORD_SECTION', 'DEMAND_SECTION', 'DEPOT_SECTION'];
const ONLY_VALUES = { TYPE: ['CVRP', 'DCVRP'], EDGE_WEIGHT_TYPE: ['EUC_2D'] };

/** The rows under each keyword. A field's one row is its value. */
function readKeywords(text: string, subject?: string): Map<string, Row[]> {
  const keywords = new Map<string, Row[]>();
  let section: Row[] | undefined;
  for (const row of rowsOf(text)) {
    const [, word, value = ''] = /^([a-z_]+)\s*:?\s*(.*)$/i.exec(row.text) ?? [];
    const keyword = word?.toUpperCase();
    if (keyword === 'EOF') break;
    if (keyword === undefined) {
      if (!section) throw rowError(row, 'Expected a keyword, such as CAPACITY or NODE_COORD_SECTION.', subject);
      section.push(row);
      continue;
    }
    if (!FIELDS.includes(keyword) && !SECTIONS.includes(keyword))
      throw rowError(
        row,
        `${keyword} is not supported. Tideover reads capacitated problems with coordinates.`,
        subject,
      );
    if (keywords.has(keyword) && keyword !== 'COMMENT') throw rowError(row, `${keyword} appears twice.`, subject);
    section = SECTIONS.includes(keyword) ? [] : undefined;
    keywords.set(keyword, section ?? [{ line: row.line, text: value }]);
  }
  return keywords;
}

/** Reads a capacitated routing problem as one period, in which every customer takes exactly its demand. */
export function readVrplib(text: string, subject?: string): Problem {
  const keywords = readKeywords(text, subject);
  const missing = ['CAPACITY', 'NODE_COORD_SECTION', 'DEMAND_SECTION'].find((name) => !keywords.get(name)?.length);
  if (missing) throw new InputError(`The file has no ${missing}.`, subject);
  for (const [name, allowed] of Object.entries(ONLY_VALUES))
    for (const row of keywords.get(name) ?? [])
      if (!allowed.includes(row.text.toUpperCase()))
        throw rowError(row, `${name} must be ${allowed.join(' or ')}, not "${row.text}".`, subject);
  const field = (name: string): number | undefined =>
    keywords.get(name)?.map((row) => numbersOf(row, [name], subject)[name])[0];

  const demands = new Map<number, number>();
  for (const row of keywords.get('DEMAND_SECTION')!) {
    const { node, demand } = numbersOf(row, ['node', 'demand'], subject);
    if (demands.has(node)) throw rowError(row, `Node ${node} has two demands.`, subject);
    demands.set(node, demand);
  }
  const nodes = keywords.get('NODE_COORD_SECTION')!.map((row) => {
    const { node, x, y } = numbersOf(row, ['node', 'x', 'y'], subject);
    const demand = demands.get(node);
    if (demand === undefined) throw rowError(row, `Node ${node} is missing from DEMAND_SECTION.`, subject);
    return { id: String(node), x, y, capacity: demand, demand: [demand] };
  });
  const dimension = field('DIMENSION') ?? demands.size;
  if (nodes.length !== dimension || demands.size !== dimension)
    throw new InputError(
      `Expected ${dimension} nodes, and found ${nodes.length} places and ${demands.size} demands.`,
      subject,
    );

  const [depotRow, second] = keywords.get('DEPOT_SECTION')?.filter((row) => row.text !== '-1') ?? [];
  if (second) throw rowError(second, 'Only one depot is supported.', subject);
  const depot = depotRow ? nodes.find(({ id }) => id === depotRow.text) : nodes[0];
  if (!depot) throw rowError(depotRow!, `The depot ${depotRow!.text} is missing from NODE_COORD_SECTION.`, subject);
  const warehouse = { id: depot.id, x: depot.x, y: depot.y };
  const customers = nodes.filter((node) => node !== depot);
  const maxDistance = field('DISTANCE');
  const vehicle = {
    count: field('VEHICLES') ?? customers.length,
    capacity: field('CAPACITY'),
    ...(maxDistance && { maxDistance }),
  };
  const problem = parseProblem({ periods: 1, warehouse, customers, vehicles: [vehicle] }, subject);
  return { ...problem, distances: roundedDistances([warehouse, ...customers]) };
}
