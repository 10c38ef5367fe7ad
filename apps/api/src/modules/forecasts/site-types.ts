import type { StockPoint } from '@tideover/db';
import { addPeriods, type Distribution, type Note, periodIndex } from '@tideover/forecast';
import { batchedBy } from '../../platform/batched.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { invalid } from '../../platform/refusal.ts';
import { fromDateColumn } from '../../platform/stored.ts';
import { stockPointPreloads } from '../networks/preload-sites.ts';
import { StockPointType } from '../networks/types.ts';
import { FORECAST_HORIZON } from './forecast-task.ts';
import { productForecast, type SiteForecast } from './product-forecast.ts';
import { mergeEntries, type OverrideEntry } from './set-override.ts';

const DemandClassType = builder.enumType('DemandClass', {
  description: 'A kind of demand, by how often it comes (ADI) and how much its size varies (CV²).',
  values: {
    SMOOTH: { value: 'smooth', description: 'Frequent, and even in size.' },
    ERRATIC: { value: 'erratic', description: 'Frequent, but uneven in size.' },
    INTERMITTENT: { value: 'intermittent', description: 'Infrequent, but even in size.' },
    LUMPY: { value: 'lumpy', description: 'Infrequent, and uneven in size.' },
  } as const,
});

export const ForecastNoteType = builder.objectRef<Note>('ForecastNote').implement({
  description: 'Something that a planner should know about a history or a forecast.',
  fields: (t) => ({
    code: t.exposeString('code', {
      description: 'Its kind, such as `stopped` or `borrowed`. Later releases may add kinds.',
    }),
    message: t.exposeString('message', { description: 'For a person to read.' }),
  }),
});

const PastPeriodType = builder.objectRef<{ startsOn: string; quantity: number | null }>('PastPeriod').implement({
  description: 'A period of history.',
  fields: (t) => ({
    startsOn: t.expose('startsOn', { type: 'Date', description: 'Its first day.' }),
    quantity: t.exposeFloat('quantity', { nullable: true, description: 'Its demand. Null is unknown, not zero.' }),
  }),
});

interface ForecastPeriod {
  startsOn: string;
  demand: Distribution;
  runOutChance: number;
  entry: OverrideEntry;
}

const ForecastPeriodType = builder.objectRef<ForecastPeriod>('ForecastPeriod').implement({
  description: 'The demand of a coming period, with any override and known orders.',
  fields: (t) => ({
    startsOn: t.expose('startsOn', { type: 'Date', description: 'Its first day.' }),
    mean: t.float({ description: 'The expected demand.', resolve: ({ demand }) => demand.mean }),
    quantile: t.float({
      description: 'The least quantity that covers the demand with this probability.',
      args: { probability: t.arg.float({ required: true, description: 'Between 0 and 1.' }) },
      resolve({ demand }, { probability }) {
        if (probability <= 0 || probability >= 1)
          throw invalid('A probability must lie between 0 and 1.', 'probability');
        return demand.quantile(probability);
      },
    }),
    demandChance: t.float({ description: 'The chance of any demand.', resolve: ({ demand }) => demand.chanceAbove(0) }),
    runOutChance: t.exposeFloat('runOutChance', {
      description: 'The chance of running out by its end, if nothing is delivered.',
    }),
    override: t.float({
      nullable: true,
      description: 'The mean that a planner set.',
      resolve: ({ entry }) => entry.mean,
    }),
    knownOrder: t.float({
      nullable: true,
      description: 'Demand that is certain.',
      resolve: ({ entry }) => entry.knownOrder,
    }),
    note: t.string({ nullable: true, description: 'The planner’s note.', resolve: ({ entry }) => entry.note }),
  }),
});

const ForecastType = builder.objectRef<SiteForecast>('Forecast').implement({
  description: 'What a customer is expected to need of one product, by the AUTO method.',
  fields: (t) => ({
    demandClass: t.expose('demandClass', {
      type: DemandClassType,
      nullable: true,
      description: 'Null with no demand.',
    }),
    adi: t.exposeFloat('adi', { nullable: true, description: 'Known periods for each period with demand.' }),
    cv2: t.exposeFloat('cv2', {
      nullable: true,
      description: 'The variance of the non-zero sizes over their squared mean. Null with fewer than two.',
    }),
    meanDemand: t.exposeFloat('meanDemand', {
      description: `Expected demand a period, over the next ${FORECAST_HORIZON}.`,
    }),
    periodsOfCover: t.exposeFloat('periodsOfCover', {
      nullable: true,
      description: 'How long its stock lasts at the expected demand. Null when none is expected.',
    }),
    runOutChance: t.float({
      description: 'The chance that demand outruns its stock, if nothing is delivered.',
      args: {
        periods: t.arg.int({
          required: true,
          defaultValue: 1,
          description: `Within this many periods, up to ${FORECAST_HORIZON}.`,
        }),
      },
      resolve: ({ runOutChances }, { periods }) => runOutChances[withinHorizon(periods, 'periods') - 1]!,
    }),
    notes: t.expose('notes', {
      type: [ForecastNoteType],
      description: 'What it rests on, and how the history was read.',
    }),
    history: t.field({
      type: [PastPeriodType],
      description: 'Its past demand, oldest first.',
      args: { last: t.arg.int({ description: 'Only this many of the latest periods.' }) },
      resolve({ history, span }, { last }) {
        if (last != null && last < 0) throw invalid('A number of periods cannot be negative.', 'last');
        const first = Math.max(0, history.length - (last ?? Infinity));
        return history
          .slice(first)
          .map((quantity, index) => ({ quantity, startsOn: addPeriods(span.startsOn, span.period, first + index) }));
      },
    }),
    periods: t.field({
      type: [ForecastPeriodType],
      description: 'The periods after the history.',
      args: {
        first: t.arg.int({ required: true, defaultValue: FORECAST_HORIZON, description: `Up to ${FORECAST_HORIZON}.` }),
      },
      resolve: (forecast, { first }) => comingPeriods(forecast, withinHorizon(first, 'first')),
    }),
  }),
});

function withinHorizon(periods: number, field: string): number {
  if (periods < 1 || periods > FORECAST_HORIZON) throw invalid(`Ask for 1 to ${FORECAST_HORIZON} periods.`, field);
  return periods;
}

function comingPeriods({ detail, span, stockPoint, runOutChances }: SiteForecast, count: number): ForecastPeriod[] {
  const stepOf = (row: { startsOn: Date }): number =>
    periodIndex(span.nextStartsOn, span.period, fromDateColumn(row.startsOn));
  return detail()
    .periods.slice(0, count)
    .map((demand, step) => ({
      startsOn: addPeriods(span.nextStartsOn, span.period, step),
      demand,
      runOutChance: runOutChances[step]!,
      entry: mergeEntries(stockPoint.forecastOverrides.filter((row) => stepOf(row) === step)),
    }));
}

/** A list of thousands of sites asks once for each product. */
const forecastOfProduct = batchedBy(
  async (_db, ids, ctx) =>
    (await Promise.all(ids.map((id) => productForecast(ctx, id)))).filter((each) => each !== null),
  (forecast) => forecast.productId,
);

const preloaded = new WeakMap<StockPoint, SiteForecast | undefined>();

stockPointPreloads.set('forecast', async (ctx, points) => {
  for (const productId of new Set(points.map((point) => point.productId))) {
    const forecast = await productForecast(ctx, productId);
    for (const point of points)
      if (point.productId === productId) preloaded.set(point, forecast?.byStockPoint.get(point.id));
  }
});

builder.objectField(StockPointType, 'forecast', (t) =>
  t.field({
    type: ForecastType,
    nullable: true,
    description: 'Null at a warehouse or an archived site, and while the product has no history at all.',
    resolve: (point, _args, ctx) =>
      preloaded.has(point)
        ? preloaded.get(point)
        : forecastOfProduct(ctx, point.productId).then((all) => all?.byStockPoint.get(point.id)),
  }),
);
