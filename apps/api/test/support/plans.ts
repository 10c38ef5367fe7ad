import type { Client } from './api.ts';

/** A period's routes, each as its quantities by site in driving order: `[{ A: 5, B: 2 }, { D: 1 }]`. */
type Routes = Record<string, number>[];

export function periodsOf(...periods: Routes[]) {
  const routeOf = (route) => ({ stops: Object.entries(route).map(([site, quantity]) => ({ site, quantity })) });
  return periods.map((routes) => ({ routes: routes.map(routeOf) }));
}

export function saveRoutes(client: Client, planId: string, version: number, ...periods: Routes[]) {
  return client.mutate('planSave', { planId, version, periods: periodsOf(...periods) });
}
