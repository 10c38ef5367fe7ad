import { distanceFunction, type DistanceFunction } from '../model/distances.ts';
import type { Customer, Problem } from '../model/problem.ts';
import { showSite } from '../model/wording.ts';
import type { Rule, SiteStock, Violation } from './evaluation.ts';

export interface Account {
  customer: Customer;
  /** The site's number in distances. */
  node: number;
  stock: number;
  history: SiteStock;
}

/** The stock and the broken rules so far, as a plan is played through period by period. */
export class Ledger {
  readonly problem: Problem;
  readonly anyDemand: boolean;
  readonly distance: DistanceFunction;
  readonly accounts = new Map<string, Account>();
  readonly violations: Violation[] = [];
  warehouseStock: number | undefined;
  /** Counted from 1. */
  period = 1;

  constructor(problem: Problem, anyDemand: boolean) {
    this.problem = problem;
    this.anyDemand = anyDemand;
    this.distance = distanceFunction(problem);
    this.warehouseStock = problem.warehouse.stock;
    const zeros = (): number[] => new Array<number>(problem.periods).fill(0);
    for (const [i, customer] of problem.customers.entries()) {
      const history = { site: customer.id, delivered: zeros(), transferred: zeros(), lost: zeros(), closing: zeros() };
      this.accounts.set(customer.id, { customer, node: i + 1, stock: customer.stock, history });
    }
  }

  report(rule: Rule, message: string, where: Pick<Violation, 'site' | 'route'> = {}): void {
    this.violations.push({ rule, message, period: this.period, ...where });
  }

  /** Reports "Site 7 <predicate> in period 2<detail>." */
  reportSite(rule: Rule, id: string, predicate: string, detail = '', route?: number): void {
    const subject = showSite(this.accounts.get(id)?.customer ?? { id });
    this.report(rule, `${subject} ${predicate} in period ${this.period}${detail}.`, {
      site: id,
      ...(route !== undefined && { route }),
    });
  }
}
