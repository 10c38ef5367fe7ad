export interface Outcome {
  fillRate: number;
  cost: { total: number; shortage: number };
}

/** Half a point of fill rate. Less than that is often luck. */
const NOTABLE_GAP = 0.005;

export const unpricedLossesNote =
  'The scenario puts no price on a lost sale, so serving less looks cheaper. Weigh the cost against the fill rate, or judge run-outs by the cost of a lost sale.';

/** Whether a saving may come from lost sales that its cost leaves out. */
export function cheaperByServingLess(cheaper: Outcome, other: Outcome): boolean {
  return cheaper.cost.shortage === 0 && cheaper.fillRate < other.fillRate - NOTABLE_GAP;
}
