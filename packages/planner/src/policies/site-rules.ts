import type { PreparedCase } from '../case/prepare-case.ts';
import { TINY } from '../case/quantities.ts';
import { forecastSites } from '../case/site-demand.ts';
import type { PlanRoutes } from '../model/dated-plan.ts';
import { DemandPaths } from '../simulation/demand-paths.ts';
import { Simulation } from '../simulation/simulate.ts';
import type { SiteModel } from '../value/site-model.ts';

/** What `forecast` or `reorder-point` goes by at one site. */
export interface SiteRule {
  /** The demand that it takes as certain in each period. */
  means: number[];
  /** For `forecast`, the least stock to close a period with. For `reorder-point`, the stock that calls for a visit. */
  level: number;
}

/** The share of periods whose demand the default reorder level does not cover. */
const REORDER_RISK = 0.15;
/** Each step toward a target fill rate halves the share of periods that the levels do not cover. */
const CAUTIONS = [2, 4, 8, 16, 32, 64, 128, 512, 4096];
const PATHS = 200;
/** The plan is judged on other paths, and its visits may move, so the rule aims to lose a little less than it may. */
const MARGIN = 0.9;

/** Each site's rule. With a target fill rate, the levels rise together until following them would meet it. */
export function siteRules(prepared: PreparedCase): SiteRule[] {
  const { input, network, demand, models } = prepared;
  const { settings } = network;
  const { policy, targetFillRate, reorderLevel: share } = settings;
  const forecasts = policy === 'forecast' && !settings.forecastMethod ? forecastSites(input, settings, 'sba') : demand;
  const rulesAt = (caution: number): SiteRule[] =>
    models.map((model, i) => {
      const means = forecasts[i]!.periods.map(({ mean }) => mean);
      const level = policy === 'forecast' ? closingFloor(model, means, caution) : reorderLevel(model, share, caution);
      return { means, level };
    });

  let best = rulesAt(1);
  if (targetFillRate === undefined || (policy === 'reorder-point' && share !== undefined)) return best;
  const paths = new DemandPaths(network, demand, PATHS);
  const lossOf = (rules: SiteRule[]): number => 1 - new Simulation(prepared, followed(prepared, rules), paths).fillRate;
  let leastLoss = lossOf(best);
  for (const caution of CAUTIONS) {
    if (leastLoss <= MARGIN * (1 - targetFillRate)) break;
    const rules = rulesAt(caution);
    const loss = lossOf(rules);
    if (loss < leastLoss - TINY) [best, leastLoss] = [rules, loss];
  }
  return best;
}

function reorderLevel({ site, usual }: SiteModel, share: number | undefined, caution: number): number {
  const { capacity, minStock = 0 } = site;
  if (share !== undefined) return Math.max(minStock, share * capacity);
  if (usual.demand.mean === 0) return minStock - 2 * TINY;
  const most = (1 - 0.5 / caution) * (capacity - minStock);
  return minStock + Math.min(usual.demand.quantile(1 - REORDER_RISK / caution), most);
}

/** The paper keeps no safety stock. Any that is added leaves room for a period's demand. */
function closingFloor({ site, usual }: SiteModel, means: readonly number[], caution: number): number {
  const { capacity, minStock = 0 } = site;
  if (caution === 1) return minStock;
  const safety = usual.demand.quantile(1 - 0.5 / caution) - usual.demand.mean;
  return minStock + Math.max(0, Math.min(safety, capacity - minStock - Math.max(...means)));
}

/** The visits that the rules call for, each on a vehicle of its own. */
function followed({ network, models }: PreparedCase, rules: readonly SiteRule[]): PlanRoutes {
  const { settings, drops, largestLoad } = network;
  const vehicleType = settings.vehicles.findIndex(({ capacity }) => capacity === largestLoad);
  const plan: PlanRoutes = network.dates.map(() => ({ routes: [] }));
  for (const [i, { means, level }] of rules.entries()) {
    const { id, capacity } = network.sites[i]!;
    let { stock } = network.sites[i]!;
    for (const [t, mean] of means.entries()) {
      const due = settings.policy === 'forecast' ? stock - mean < level - TINY : stock <= level + TINY;
      const quantity = due && models[i]!.isOpen(t) ? drops[i]!.toward(capacity, stock, largestLoad) : 0;
      if (quantity > 0) plan[t]!.routes.push({ vehicleType, stops: [{ site: id, quantity, fillTo: capacity }] });
      stock = Math.max(0, stock + quantity - mean);
    }
  }
  return plan;
}
