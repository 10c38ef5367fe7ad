import { printTable } from '../frame/print.ts';
import type { BenchOptions } from '../frame/table.ts';
import { spread, SPREAD_HEADINGS } from '../service/timings.ts';
import { SITES, withServedPlan } from './served-plan.ts';

const EDITS = 40;
const ROUTES = 'periods { routes { vehicleType stops { site { externalId } quantity fillTo } } }';

/** What the plan page asks for while a stop is dragged, and once it is dropped. */
const REPLIES = {
  'Cost and broken rules': 'cost { total } brokenRules { message }',
  'With reasons and every site’s outlook': `cost { total routing holding transfers shortage } brokenRules { message }
    periods { routes { distance load cost stops { site { externalId } quantity fillTo reason } } }
    outlook { sites { site { externalId } lostSaleChance leftOutReason periods { demand stock stockLow stockHigh runOutChance shortfallChance } } }`,
};

interface Routes {
  periods: { routes: { vehicleType: number; stops: { site: { externalId: string }; quantity: number }[] }[] }[];
}

/** Times `planPreview` over HTTP. Each request drops a different stop of the first period. */
export function run({ seed, timeScale }: BenchOptions): Promise<void> {
  return withServedPlan(seed, async (client, planId) => {
    const { plan } = await client.query<{ plan: Routes }>(`query ($planId: ID!) { plan(id: $planId) { ${ROUTES} } }`, {
      planId,
    });
    const stops = plan.periods[0]!.routes.flatMap((route) => route.stops);
    let edits = 0;
    async function time(selection: string): Promise<number> {
      const dropped = stops[edits++ % stops.length];
      const periods = plan.periods.map(({ routes }) => ({
        routes: routes
          .map((route) => ({
            ...route,
            stops: route.stops
              .filter((stop) => stop !== dropped)
              .map((stop) => ({ ...stop, site: stop.site.externalId })),
          }))
          .filter((route) => route.stops.length > 0),
      }));
      const start = performance.now();
      await client.mutate('planPreview', { planId, periods }, `preview { ${selection} }`);
      return performance.now() - start;
    }

    const rows = [['First, which prepares the case', ...spread([await time('feasible')])]];
    for (const [name, selection] of Object.entries(REPLIES)) {
      const times: number[] = [];
      while (times.length < EDITS * Math.min(1, timeScale)) times.push(await time(selection));
      rows.push([name, ...spread(times)]);
    }
    printTable(`Previewing an edit: ${SITES} sites, 4 periods`, ['Reply', ...SPREAD_HEADINGS], rows);
  });
}
