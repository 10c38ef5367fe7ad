import { mutation } from '../../platform/graphql/mutation.ts';
import { StockPointType } from '../networks/types.ts';
import { setOverride } from './set-override.ts';

mutation('forecastOverrideSet', {
  description: 'Records what a planner knows about a coming period. A field left out stays as it is; null clears it.',
  input: (t) => ({
    stockPointId: t.id({ required: true, description: 'A customer’s stock point.' }),
    date: t.field({ type: 'Date', required: true, description: 'Any day of the period.' }),
    mean: t.float({ description: 'Replaces the forecast’s mean. A spread around it stays.' }),
    knownOrder: t.float({ description: 'Demand that is certain, on top of the forecast.' }),
    note: t.string({ description: 'Why, for colleagues.' }),
  }),
  returns: { stockPoint: [StockPointType, 'The stock point, with its new forecast.'] },
  run: async (ctx, input) => ({ stockPoint: await setOverride(ctx, input) }),
});
