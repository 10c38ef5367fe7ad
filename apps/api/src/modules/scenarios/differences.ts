import type { Scenario } from '@tideover/db';
import { fromDateColumn, fromJson } from '../../platform/stored.ts';
import { overridesOf } from './overrides.ts';

export interface Difference {
  field: string;
  siteId?: string;
  before?: string;
  after?: string;
}

/** Every input in which a scenario differs from its parent. */
export function differences(parent: Scenario, scenario: Scenario): Difference[] {
  const [before, after] = [partsOf(parent), partsOf(scenario)];
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((siteId) => {
    const [was, is] = [new Map(leaves(before.get(siteId))), new Map(leaves(after.get(siteId)))];
    return [...new Set([...was.keys(), ...is.keys()])]
      .filter((field) => was.get(field) !== is.get(field))
      .map((field) => ({ field, siteId, before: was.get(field), after: is.get(field) }));
  });
}

/** The scenario's own inputs under no key, and each site's overrides under its id. */
function partsOf(scenario: Scenario): Map<string | undefined, object> {
  const { warehouseId, productId, startsOn, settings } = scenario;
  const { sites, demandFactor } = overridesOf(scenario);
  const own = { warehouseId, productId, startsOn: startsOn && fromDateColumn(startsOn), demandFactor };
  return new Map<string | undefined, object>([
    [undefined, { ...own, ...fromJson<object>(settings) }],
    ...sites.map(({ siteId, ...override }) => [siteId, override] as const),
  ]);
}

function leaves(value: unknown, path: string[] = []): [string, string][] {
  if (value == null) return [];
  const isPlainList = Array.isArray(value) && value.every((item) => typeof item !== 'object');
  if (isPlainList) return [[path.join('.'), value.join(', ')]];
  if (typeof value !== 'object') return [[path.join('.'), String(value)]];
  return Object.entries(value).flatMap(([key, item]) => leaves(item, [...path, key]));
}
