import type { StockPoint } from '@tideover/db';
import { type Accuracy, CLASS_CUTOFFS } from '@tideover/forecast';
import { builder } from '../../platform/graphql/builder.ts';
import { requirePageSize } from '../../platform/graphql/page.ts';
import { activeProducts } from '../networks/choose.ts';
import { productById } from '../networks/find.ts';
import { NetworkType, ProductType, StockPointType } from '../networks/types.ts';
import { ForecastMethodType } from '../scenarios/settings-types.ts';
import type { SampledAccuracy } from './learn-product.ts';
import { productForecast, type ProductForecast } from './product-forecast.ts';
import { ForecastNoteType } from './site-types.ts';

const CalibrationType = builder.objectRef<Accuracy['calibration'][number]>('ForecastCalibration').implement({
  description: 'Whether a quantile kept its promise.',
  fields: (t) => ({
    probability: t.exposeFloat('probability', { description: 'The share of periods that it should cover.' }),
    observed: t.exposeFloat('observed', {
      description: 'The share that it did cover. Demand equal to it counts in part.',
    }),
  }),
});

const AccuracyType = builder.objectRef<SampledAccuracy>('ForecastAccuracy').implement({
  description: 'How a method would have done on the latest periods, each forecast from the history before it.',
  fields: (t) => ({
    method: t.expose('method', { type: ForecastMethodType, description: 'The method.' }),
    periodCount: t.exposeInt('origins', { description: 'The periods that were forecast.' }),
    siteCount: t.exposeInt('siteCount', { description: 'The sites that were forecast: a sample, in a large network.' }),
    unscaledSiteCount: t.exposeInt('unscaledSeries', {
      description: 'Sites whose history never varied, which the scaled measures leave out.',
    }),
    scaledPinball: t.exposeFloat('scaledPinball', {
      nullable: true,
      description: 'The error of its quantiles, over that of the history’s own. Lower is better; choose by this.',
    }),
    meanAbsoluteError: t.exposeFloat('meanAbsoluteError', { nullable: true, description: 'In the product’s unit.' }),
    bias: t.exposeFloat('bias', { nullable: true, description: 'Total forecast over total demand, less 1.' }),
    mase: t.exposeFloat('mase', { nullable: true, description: 'Mean absolute scaled error.' }),
    rmsse: t.exposeFloat('rmsse', { nullable: true, description: 'Root mean squared scaled error.' }),
    calibration: t.expose('calibration', { type: [CalibrationType], description: 'Its quantiles, lowest first.' }),
  }),
});

const AtRiskType = builder.objectRef<{ totalCount: number; stockPoints: StockPoint[] }>('AtRisk').implement({
  description: 'The customers likeliest to run out in the coming period, if nothing is delivered.',
  fields: (t) => ({
    totalCount: t.exposeInt('totalCount', { description: 'How many are at risk in all.' }),
    stockPoints: t.expose('stockPoints', { type: [StockPointType], description: 'The likeliest first.' }),
  }),
});

const NetworkForecastType = builder.objectRef<ProductForecast>('NetworkForecast').implement({
  description: 'What the forecasts of one product share. Each customer’s own is on its stock point.',
  fields: (t) => ({
    product: t.field({
      type: ProductType,
      description: 'The product.',
      resolve: ({ productId }, _args, ctx) => productById.existing(ctx, productId),
    }),
    startsOn: t.field({
      type: 'Date',
      description: 'The first day after the history.',
      resolve: ({ span }) => span.nextStartsOn,
    }),
    historyStartsOn: t.field({
      type: 'Date',
      description: 'The first day of history.',
      resolve: ({ span }) => span.startsOn,
    }),
    historyLength: t.int({ description: 'The periods of history.', resolve: ({ span }) => span.length }),
    notes: t.field({
      type: [ForecastNoteType],
      description: 'How the dates were read.',
      resolve: ({ span }) => span.notes,
    }),
    adiCutoff: t.float({
      description: 'From this ADI, demand is intermittent or lumpy.',
      resolve: () => CLASS_CUTOFFS.adi,
    }),
    cv2Cutoff: t.float({ description: 'From this CV², demand is erratic or lumpy.', resolve: () => CLASS_CUTOFFS.cv2 }),
    atRisk: t.field({
      type: AtRiskType,
      description: 'Who may run out in the coming period.',
      args: {
        first: t.arg.int({ required: true, defaultValue: 10, description: 'How many to list.' }),
        atLeast: t.arg.float({ required: true, defaultValue: 0.1, description: 'The least chance that counts.' }),
      },
      resolve({ byStockPoint }, { first, atLeast }) {
        requirePageSize(first);
        const atRisk = [...byStockPoint.values()]
          .filter(({ runOutChances }) => runOutChances[0]! >= atLeast)
          .sort((a, b) => b.runOutChances[0]! - a.runOutChances[0]!);
        return { totalCount: atRisk.length, stockPoints: atRisk.slice(0, first).map(({ stockPoint }) => stockPoint) };
      },
    }),
    accuracy: t.field({
      type: [AccuracyType],
      description:
        'Each method’s record; empty with too little history. The first read after new demand takes seconds.',
      resolve: (forecast) => forecast.accuracy(),
    }),
  }),
});

builder.objectField(NetworkType, 'forecast', (t) =>
  t.field({
    type: NetworkForecastType,
    nullable: true,
    description: 'Null while the product has no history.',
    args: { productId: t.arg.id({ description: 'Left out: its first product.' }) },
    async resolve(network, { productId }, ctx) {
      const product = (await activeProducts(ctx, network.id)).find(({ id }) => !productId || id === productId);
      return product && productForecast(ctx, product.id);
    },
  }),
);
