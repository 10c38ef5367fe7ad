import type { BrokenRule, DatedPeriod, DatedRoute, DatedStop } from '@tideover/planner';
import { builder } from '../../platform/graphql/builder.ts';
import { mapFields } from '../../platform/graphql/fields.ts';
import { SITE_FIELDS } from '../networks/field-descriptions.ts';
import type { OutlineSite } from '../scenarios/freeze-case.ts';
import type { PlanView } from './plan-content.ts';

/** A part of a plan, with the plan that it needs to name its sites. */
export type Within<Part> = Part & { view: PlanView };

export function within<Part>(view: PlanView, parts: Part[]): Within<Part>[] {
  return parts.map((part) => ({ ...part, view }));
}

const { lat, lon, x, y } = SITE_FIELDS;
const SITE_AMOUNTS = {
  lat,
  lon,
  x,
  y,
  capacity: 'The most that it could hold.',
  stock: 'Its stock at the start of the plan.',
  minStock: 'The least that should be left at the end of a period.',
};

export const PlanSiteType = builder.objectRef<OutlineSite>('PlanSite').implement({
  description: 'A site as it stood when the plan was made. Later edits to the site do not change it.',
  fields: (t) => ({
    siteId: t.exposeID('id', { description: 'The id of the site as it is today.' }),
    externalId: t.exposeString('externalId', { description: SITE_FIELDS.externalId }),
    name: t.exposeString('name', { description: 'Its name.' }),
    ...mapFields(SITE_AMOUNTS, (key, description) => t.exposeFloat(key, { nullable: true, description })),
  }),
});

const StopType = builder.objectRef<Within<DatedStop>>('Stop').implement({
  description: 'A delivery to one site.',
  fields: (t) => ({
    site: t.field({ type: PlanSiteType, description: 'Where.', resolve: ({ view, site }) => view.site(site)! }),
    quantity: t.exposeFloat('quantity', { description: 'Firm in the first period; later, what is expected.' }),
    fillTo: t.exposeFloat('fillTo', { nullable: true, description: 'After the first period: the level to fill to.' }),
    reason: t.exposeString('reason', { description: 'Why the stop is made.' }),
    detour: t.exposeFloat('detour', { description: 'The km that it adds to its route.' }),
  }),
});

const RouteType = builder.objectRef<Within<DatedRoute>>('Route').implement({
  description: 'One vehicle’s trip from the warehouse and back.',
  fields: (t) => ({
    vehicleType: t.exposeInt('vehicleType', { description: 'Indexes the settings’ `vehicles`, from 0.' }),
    capacity: t.float({
      description: 'The most that the vehicle carries.',
      resolve: ({ view, vehicleType }) => view.outline.settings.vehicles[vehicleType]?.capacity ?? 0,
    }),
    distance: t.exposeFloat('distance', { description: 'Its length in km.' }),
    load: t.exposeFloat('load', { description: 'The sum of its deliveries.' }),
    cost: t.exposeFloat('cost', { description: 'What it costs to drive.' }),
    minutes: t.exposeFloat('minutes', {
      nullable: true,
      description: 'Driving and stops, if the vehicle has a speed.',
    }),
    stops: t.field({
      type: [StopType],
      description: 'In driving order.',
      resolve: ({ view, stops }) => within(view, stops),
    }),
  }),
});

export const PlanPeriodType = builder.objectRef<Within<DatedPeriod & { number: number }>>('PlanPeriod').implement({
  description: 'One day, week or month of a plan.',
  fields: (t) => ({
    number: t.exposeInt('number', { description: 'Counted from 1.' }),
    startsOn: t.expose('startsOn', { type: 'Date', description: 'Its first day.' }),
    routes: t.field({
      type: [RouteType],
      description: 'Its routes.',
      resolve: ({ view, routes }) => within(view, routes),
    }),
  }),
});

export const BrokenRuleType = builder.objectRef<BrokenRule>('BrokenRule').implement({
  description: 'A hard rule that a plan breaks, or a cause of there being no valid plan.',
  fields: (t) => ({
    message: t.exposeString('message', { description: 'The cause, for a person to read.' }),
    siteExternalId: t.exposeString('site', { nullable: true, description: 'The site, where one is the cause.' }),
    period: t.exposeInt('period', { nullable: true, description: 'The period, counted from 1.' }),
    route: t.exposeInt('route', { nullable: true, description: 'Indexes the period’s routes, from 0.' }),
  }),
});
