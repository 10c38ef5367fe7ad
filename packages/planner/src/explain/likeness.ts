import type { PreparedCase } from '../case/prepare-case.ts';
import type { Trial } from '../simulation/trial.ts';
import { about } from './wording.ts';

/** A gap in closing stock of more than this share flatters the plan that leaves less. */
const STOCK_GAP = 0.1;

/** What must agree for two costs to be comparable, and what to say when it does not. */
const LIKENESSES: [words: string, aspect: (prepared: PreparedCase) => unknown][] = [
  ['covers other periods than', ({ network }) => [network.settings.period, network.dates]],
  ['serves other sites than', ({ network }) => network.sites.map(({ id }) => id).sort()],
  [
    'expects other demand than',
    (prepared) => bySite(prepared, (i) => prepared.demand[i]!.periods.map(({ mean }) => mean)),
  ],
  ['starts from other stock than', (prepared) => bySite(prepared, (i) => prepared.network.sites[i]!.stock)],
];

function bySite({ network }: PreparedCase, value: (site: number) => unknown): unknown[] {
  return [...network.indexOf.keys()].sort().map((id) => value(network.indexOf.get(id)!));
}

function prices({ network }: PreparedCase): unknown {
  const { costs, transfers, roadFactor } = network.settings;
  const ofSites = new Set(network.sites.map(({ holdingCost, shortageCost }) => `${holdingCost} ${shortageCost}`));
  return [costs, roadFactor, [...ofSites].sort(), transfers?.fixed, transfers?.perDistance, transfers?.perUnitDistance];
}

/** How each plan is not like for like with the first. */
export function likenessWarnings(trials: readonly Trial[]): string[] {
  const [base, ...others] = trials as [Trial, ...Trial[]];
  return others.flatMap((trial, k) => {
    const name = `Plan ${k + 2}`;
    const differs = (aspect: (prepared: PreparedCase) => unknown): boolean =>
      JSON.stringify(aspect(trial.prepared)) !== JSON.stringify(aspect(base.prepared));
    const unlike = LIKENESSES.find(([, aspect]) => differs(aspect));
    const warnings = unlike ? [`${name} ${unlike[0]} plan 1.`] : [];
    if (differs(prices)) warnings.push(`${name} is costed at other prices than plan 1.`);
    const [before, after] = [base.summary().closingStock, trial.summary().closingStock];
    if (!unlike && Math.abs(after - before) > STOCK_GAP * Math.max(before, after))
      warnings.push(
        `${name} ends with ${about(after)} in stock, and plan 1 with ${about(before)}. Stock left over saves later deliveries, which these costs leave out.`,
      );
    return warnings;
  });
}
