import { isDeepStrictEqual } from 'node:util';
import type { Scenario, Site } from '@tideover/db';
import { addPeriods } from '@tideover/forecast';
import { openPeriodsOf } from '@tideover/planner';
import type { Context } from '../../platform/context.ts';
import { toDateColumn, toJson } from '../../platform/stored.ts';
import { calendarOf } from '../networks/site-calendar.ts';
import { scenarioById } from '../scenarios/find.ts';
import type { OperatingPeriod } from './operating-period.ts';

/** The plan's settings one period on, with its remaining routes as the search's start. */
export async function createNextScenario(tx: Context, period: OperatingPeriod): Promise<Scenario> {
  const { plan, view, number, warehouseId, productId } = period;
  const { settings, overrides } = view.outline;
  const parent = await scenarioById.existing(tx, plan.scenarioId);
  const startsOn = addPeriods(period.endsOn, 'day', 1);
  const today = new Map((await tx.db.site.findMany({ where: { networkId: plan.networkId } })).map((s) => [s.id, s]));
  // The plan knows each site by the external id that it had then.
  const idToday = (externalId: string): string => today.get(view.site(externalId)?.id ?? '')?.externalId ?? externalId;

  // An assumed opening stock is now past.
  const sites = overrides.sites.flatMap(({ siteId, stock, openPeriods, ...rest }) => {
    const site = today.get(siteId);
    const kept = { ...rest, openPeriods: site && openPeriods && movedUp(openPeriods, site, period, startsOn) };
    return Object.values(kept).some((value) => value !== undefined) ? { siteId, ...kept } : [];
  });
  const transfers = settings.transfers && {
    ...settings.transfers,
    neverGive: settings.transfers.neverGive?.map(idToday),
  };
  const remaining = view.content.periods.slice(number).map(({ routes }) => ({
    routes: routes.map(({ vehicleType, stops }) => ({
      vehicleType,
      stops: stops.map(({ site, quantity }) => ({ site: idToday(site), quantity })),
    })),
  }));
  return tx.db.scenario.create({
    data: {
      ...{ networkId: plan.networkId, parentId: parent.id, warehouseId, productId, notes: parent.notes },
      name: `${parent.name.replace(/ from \d{4}-\d\d-\d\d$/, '').slice(0, 180)} from ${startsOn}`,
      startsOn: toDateColumn(startsOn),
      settings: toJson({ ...settings, transfers }),
      overrides: toJson({ ...overrides, sites }),
      warmStart: toJson([...remaining, ...Array.from({ length: number }, () => ({ routes: [] }))]),
    },
  });
}

/**
 * A scenario's open periods keep their dates, and the periods new to the horizon follow the site's own calendar.
 * Undefined once nothing is left in which the two differ.
 */
function movedUp(
  assumed: number[],
  site: Site,
  { view, number }: OperatingPeriod,
  startsOn: string,
): number[] | undefined {
  const { period, horizon } = view.outline.settings;
  const spoken = Math.max(horizon, ...assumed) - number;
  const all = Array.from({ length: Math.max(horizon, spoken) }, (_, index) => index + 1);
  const own = openPeriodsOf(calendarOf(site), startsOn, { period, horizon: all.length }) ?? all;
  const open = all.filter((next) => (next <= spoken ? assumed.includes(next + number) : own.includes(next)));
  return isDeepStrictEqual(open, own) ? undefined : open;
}
