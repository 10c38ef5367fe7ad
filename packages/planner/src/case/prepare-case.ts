import type { Case } from '../model/case.ts';
import { type SiteRule, siteRules } from '../policies/site-rules.ts';
import { DemandPaths } from '../simulation/demand-paths.ts';
import { Market } from '../transfers/market.ts';
import { shortagePrices } from '../value/shortage-prices.ts';
import { SiteModel } from '../value/site-model.ts';
import { type SiteValue, stockValues } from '../value/site-value.ts';
import { visitPrices } from '../value/visit-prices.ts';
import type { Geography } from './geography.ts';
import { Network } from './network.ts';
import { forecastSites, type SiteDemand } from './site-demand.ts';

/** A case with its forecasts and stock values worked out. Keep it to assess many plans quickly. */
export class PreparedCase {
  readonly network: Network;
  readonly demand: SiteDemand[];
  readonly models: SiteModel[];
  /** What a lost unit costs each site: as given, or as its target implies. */
  readonly shortagePrices: Float64Array;
  readonly values: SiteValue[];
  private sampled?: DemandPaths;
  private ruled?: SiteRule[];

  constructor(
    readonly input: Case,
    geography?: Geography,
  ) {
    const network = (this.network = new Network(input, geography));
    this.demand = forecastSites(input, network.settings, network.settings.forecastMethod);
    const visits = visitPrices(network, this.demand);
    this.models = this.demand.map((demand, site) => new SiteModel(network, site, demand, visits[site]!));
    this.shortagePrices = shortagePrices(network, this.models);
    this.values = this.valuesAt(this.shortagePrices);
  }

  /** What the case's policy goes by at each site, if it is not `risk`. */
  get rules(): SiteRule[] {
    return (this.ruled ??= siteRules(this));
  }

  /** Stock values when lost units are charged at `prices`. Which transfers are worth making does not change. */
  valuesAt(prices: Float64Array): SiteValue[] {
    return stockValues(this.network, this.models, this.shortagePrices, prices);
  }

  market(t: number): Market {
    const closingCosts = this.values.map((value) => value.closingCost(t));
    return new Market(this.network, this.network.openIn(t), this.shortagePrices, closingCosts);
  }

  paths(count: number): DemandPaths {
    if (this.sampled?.count !== count) this.sampled = new DemandPaths(this.network, this.demand, count);
    return this.sampled;
  }
}

/** Checks a case and forecasts its demand, or throws an `InputError`. */
export function prepareCase(input: Case): PreparedCase {
  return new PreparedCase(input);
}
