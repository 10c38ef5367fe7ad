import { createRequire } from 'node:module';
import type { Highs, Model } from 'highs';
import type { Budget } from '../model/budget.ts';
import type { Formulation } from './formulation.ts';
import { sparseRows } from './linear-model.ts';
import { violatedSubtourCuts } from './subtour-cuts.ts';

const MOST_CUT_ROUNDS = 50;
const SHARE_FOR_CUTS = 0.4;
const LARGEST_INTEGER_OPTION = 2 ** 31 - 1;

/** With a good plan in hand only the proof is left, and on the recipe these settings more than halve its time. */
const ONLY_PROVE = {
  mip_heuristic_effort: 0,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_pscost_minreliable: 1,
  mip_allow_restart: false,
};

let loading: Promise<Highs> | undefined;

/** Loaded on first use, as the other methods have no need of it. */
export function loadHighs(): Promise<Highs> {
  return (loading ??= (createRequire(import.meta.url)('highs') as () => Promise<Highs>)());
}

function limitTime(model: Model, seconds: number): void {
  model.zeroAllClocks();
  if (Number.isFinite(seconds)) model.options.set('time_limit', Math.max(seconds, 1e-3));
}

/** Adds to the formulation the subtour cuts that its relaxation needs, and returns that relaxation's bound. */
export function tighten(highs: Highs, { model, periods }: Formulation, budget: Budget): number {
  const until = budget.elapsedSeconds + SHARE_FOR_CUTS * budget.secondsLeft;
  return highs.withModel(model.relaxation(), (relaxed) => {
    relaxed.options.set('output_flag', false);
    let bound = 0;
    for (let round = 0; round < MOST_CUT_ROUNDS && budget.elapsedSeconds < until && !budget.isInterrupted; round++) {
      limitTime(relaxed, until - budget.elapsedSeconds);
      if (relaxed.run().modelStatus !== highs.constants.modelStatus.optimal) break;
      bound = relaxed.getObjectiveValue();
      const { colValue } = relaxed.getSolution();
      const cuts = periods.flatMap((period) => violatedSubtourCuts(period, colValue));
      if (cuts.length === 0) break;
      model.rows.push(...cuts);
      for (const cut of cuts) {
        const { indices, values } = sparseRows([cut], model.columns.length);
        relaxed.addRow(cut.lower, cut.upper, { indices, values });
      }
    }
    return bound;
  });
}

/** Solves again with the integers fixed, which removes what they let through within their tolerance. */
function polish(highs: Highs, { model }: Formulation, values: Float64Array): Float64Array {
  const bounds = (side: 'lower' | 'upper'): number[] =>
    model.columns.map((column, c) => (column.integer ? Math.round(values[c]!) : column[side]));
  return highs.withModel({ ...model.relaxation(), colLower: bounds('lower'), colUpper: bounds('upper') }, (fixed) => {
    fixed.options.set('output_flag', false);
    return fixed.run().modelStatus === highs.constants.modelStatus.optimal ? fixed.getSolution().colValue : values;
  });
}

export interface Branching {
  budget: Budget;
  seed: number;
  mostNodes?: number;
  start?: { values: Map<number, number>; cost: number };
}

export interface Outcome {
  values?: Float64Array;
  lowerBound: number;
  infeasible: boolean;
}

export function branchAndCut(
  highs: Highs,
  formulation: Formulation,
  { budget, seed, mostNodes, start }: Branching,
): Outcome {
  const { callbackType, modelStatus, solutionStatus } = highs.constants;
  return highs.withModel(formulation.model.withIntegers(), (mip) => {
    mip.options.set({
      output_flag: false,
      mip_rel_gap: 0,
      ...(start && ONLY_PROVE),
      random_seed: Math.abs(seed) % LARGEST_INTEGER_OPTION,
      mip_max_nodes: Math.min(mostNodes ?? Infinity, LARGEST_INTEGER_OPTION),
    });
    limitTime(mip, budget.secondsLeft);
    if (start?.values.size) mip.setSolution({ indices: [...start.values.keys()], values: [...start.values.values()] });
    const { modelStatus: status } = mip.run({
      [callbackType.mipInterrupt](event) {
        const { mip_node_count: nodes = 0, mip_primal_bound: cost = Infinity, mip_dual_bound: bound } = event.data;
        budget.iterations = Number(nodes);
        budget.report(Math.min(cost, start?.cost ?? Infinity), bound);
        if (budget.isInterrupted) event.interrupt();
      },
    });
    budget.iterations = Math.max(0, Number(mip.info.get('mip_node_count')));
    const found = mip.info.get('primal_solution_status') === solutionStatus.feasible;
    return {
      values: found ? polish(highs, formulation, mip.getSolution().colValue) : undefined,
      lowerBound: Number(mip.info.get('mip_dual_bound')),
      infeasible: status === modelStatus.infeasible || status === modelStatus.unboundedOrInfeasible,
    };
  });
}
