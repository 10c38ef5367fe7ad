import { InputError, parseProblem, type PlanDecisions, type ProblemInput, type Transfer } from '../../src/index.ts';

type CustomerInput = ProblemInput['customers'][number];

/** Customers A, B, C... stand 10, 20, 30... along a line from the warehouse. Each holds 10, and a vehicle 20. */
export function onALine(
  customers: (Partial<CustomerInput> & { demand: number[] })[],
  rest: Partial<ProblemInput> = {},
) {
  return parseProblem({
    periods: customers[0]?.demand.length ?? 1,
    warehouse: { id: 'W', x: 0, y: 0 },
    customers: customers.map((customer, i) => ({
      id: 'ABCDEFGH'[i],
      x: 10 * (i + 1),
      y: 0,
      capacity: 10,
      ...customer,
    })),
    vehicles: [{ count: 1, capacity: 20 }],
    ...rest,
  });
}

/** For each period, its routes as quantities by site, and its transfers. */
export function planOf(
  ...periods: { routes?: Record<string, number>[]; transfers?: [string, string, number][] }[]
): PlanDecisions {
  return {
    periods: periods.map(({ routes = [], transfers = [] }) => ({
      routes: routes.map((stops) => ({
        vehicleType: 0,
        stops: Object.entries(stops).map(([site, quantity]) => ({ site, quantity })),
      })),
      transfers: transfers.map(([from, to, quantity]): Transfer => ({ from, to, quantity })),
    })),
  };
}

export function refusal(action: () => unknown) {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error('The input was accepted.');
}
