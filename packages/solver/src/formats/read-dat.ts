import { InputError } from '../model/input-error.ts';
import { MAX_PERIODS, parseProblem, type Problem } from '../model/problem.ts';
import { numbersOf, roundedDistances, rowError, rowsOf } from './text-rows.ts';

const HEADER = ['node count', 'period count', 'vehicle capacity', 'vehicle count'] as const;
const WAREHOUSE = ['id', 'x', 'y', 'stock', 'inflow', 'holding cost'] as const;
const CUSTOMER = ['id', 'x', 'y', 'stock', 'capacity', 'minimum', 'demand', 'holding cost'] as const;

/** Reads an instance of the DIMACS challenge, or of Archetti et al. (2007), whose header has no vehicle count. */
export function readDat(text: string, subject?: string): Problem {
  const [first, depot, ...rows] = rowsOf(text);
  if (!first) throw new InputError('The file is empty.', subject);
  const singleVehicle = first.text.split(/\s+/).length === HEADER.length - 1;
  const header = numbersOf(singleVehicle ? { ...first, text: `${first.text} 1` } : first, HEADER, subject);
  const periods = header['period count'];
  if (!Number.isInteger(periods) || periods < 1 || periods > MAX_PERIODS)
    throw rowError(first, `The period count must be a whole number from 1 to ${MAX_PERIODS}, not ${periods}.`, subject);
  const everyPeriod = (amount: number): number[] => new Array<number>(periods).fill(amount);

  const customers = rows.map((row) => {
    const { id, minimum, demand, 'holding cost': holdingCost, ...rest } = numbersOf(row, CUSTOMER, subject);
    return { id: String(id), ...rest, holdingCost, minStock: minimum, demand: everyPeriod(demand) };
  });
  const nodes = depot ? customers.length + 1 : 0;
  if (!depot || nodes !== header['node count'])
    throw rowError(first, `The header counts ${header['node count']} nodes, and the file has ${nodes}.`, subject);
  const { id, inflow, 'holding cost': holdingCost, ...rest } = numbersOf(depot, WAREHOUSE, subject);
  const warehouse = { id: String(id), ...rest, holdingCost, inflow: everyPeriod(inflow) };
  const vehicles = [{ count: header['vehicle count'], capacity: header['vehicle capacity'] }];
  const problem = parseProblem({ periods, warehouse, customers, vehicles }, subject);
  return { ...problem, distances: roundedDistances([warehouse, ...customers]) };
}
