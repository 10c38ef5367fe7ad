import type { Random } from '../model/random.ts';
import type { Candidate, Visit } from '../paper/candidate.ts';

export interface RemovalOperator {
  name: string;
  /** Takes about `count` visits out of the candidate, which has at least that many, and returns them. */
  remove: (candidate: Candidate, count: number, random: Random) => Visit[];
}

/** The paper's list M. */
export interface Waiting {
  customers: number[];
  /** Whether each customer gets a visit even where a transfer looks cheaper. This opens new routes. */
  insist: boolean;
}

export interface InsertionOperator {
  name: string;
  insert: (candidate: Candidate, waiting: Waiting, random: Random) => void;
}
