import { type Accuracy, CLASS_CUTOFFS } from '@tideover/forecast';
import { builder } from '../../platform/graphql/builder.ts';
import { activeProducts } from '../networks/choose.ts';
import { productById } from '../networks/find.ts';
import { NetworkType, ProductType } from '../networks/types.ts';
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
