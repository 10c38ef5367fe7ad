import type { Candidate, Insertion, Visit } from '../paper/candidate.ts';

/** Drops a visit, adds one, or does both. */
export interface Step {
  drop?: Visit;
  add?: Insertion;
  /** The estimated change in total cost. */
  cost: number;
}

/** Every way to add, drop or move one visit of the customer. The candidate is left as it was. */
export function stepsOf(candidate: Candidate, customer: number): Step[] {
  const steps: Step[] = candidate.insertions(customer).map((add) => ({ add, cost: add.cost }));
  for (const [t, period] of candidate.tours.entries()) {
    if (!candidate.isVisited(customer, t)) continue;
    const drop = { customer, t };
    const cost = candidate.removalCost(drop);
    const home = candidate.tourOf(drop);
    const [tour, position] = [period.indexOf(home), home.indexOf(customer)];
    candidate.remove(drop);
    const homeNow = home.length > 0 ? tour : period.length;
    const moves = candidate.insertions(customer).filter((add) => add.t !== t || add.tour !== homeNow);
    steps.push({ drop, cost }, ...moves.map((add) => ({ drop, add, cost: cost + add.cost })));
    if (home.length === 0) period.splice(tour, 0, home);
    candidate.insert({ customer, t, tour, position, cost: -cost });
  }
  return steps;
}
