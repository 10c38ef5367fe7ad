import type { OperatorUse } from '../model/plan.ts';
import type { Random } from '../model/random.ts';

/** The paper's r. */
const RESPONSE = 0.8;
/** Keeps an operator that had one poor segment in play. */
const LEAST_WEIGHT = 0.5;

/** The paper gives no scores. These are from Ropke and Pisinger (2006). */
const SCORES = { best: 33, better: 9, accepted: 13, rejected: 0 };
export type Verdict = keyof typeof SCORES;

interface Slot<Operator> extends OperatorUse {
  operator: Operator;
  segmentScore: number;
  segmentUses: number;
}

/** Picks operators in proportion to weights that follow their recent scores. */
export class Roulette<Operator extends { name: string }> {
  private readonly slots: Slot<Operator>[];
  private chosen: Slot<Operator>;

  constructor(operators: readonly Operator[]) {
    this.slots = operators.map((operator) => ({
      operator,
      name: operator.name,
      uses: 0,
      newBests: 0,
      weight: 1,
      segmentScore: 0,
      segmentUses: 0,
    }));
    this.chosen = this.slots[0]!;
  }

  spin(random: Random): Operator {
    let ball = random.next() * this.slots.reduce((total, { weight }) => total + weight, 0);
    this.chosen = this.slots.find(({ weight }) => (ball -= weight) < 0) ?? this.slots[0]!;
    return this.chosen.operator;
  }

  /** Scores the operator of the last spin. */
  reward(verdict: Verdict): void {
    this.chosen.uses++;
    this.chosen.segmentUses++;
    this.chosen.segmentScore += SCORES[verdict];
    if (verdict === 'best') this.chosen.newBests++;
  }

  /** Equation 24. */
  endSegment(): void {
    for (const slot of this.slots) {
      if (slot.segmentUses === 0) continue;
      slot.weight = Math.max(
        LEAST_WEIGHT,
        (1 - RESPONSE) * slot.weight + (RESPONSE * slot.segmentScore) / slot.segmentUses,
      );
      slot.segmentScore = slot.segmentUses = 0;
    }
  }

  report(): OperatorUse[] {
    return this.slots.map(({ name, uses, newBests, weight }) => ({ name, uses, newBests, weight }));
  }
}
