import type { Random } from '../../model/random.ts';
import type { Candidate, Visit } from '../../paper/candidate.ts';

const BIAS = 4;

export function take(candidate: Candidate, visits: Visit[]): Visit[] {
  for (const visit of visits) candidate.remove(visit);
  return visits;
}

/** Takes visits with a high score first, but not always, or a search would repeat itself (Ropke and Pisinger 2006). */
export function takeHighest(
  candidate: Candidate,
  count: number,
  random: Random,
  score: (visit: Visit) => number,
): Visit[] {
  const ranked = candidate
    .visits()
    .map((visit) => ({ visit, score: score(visit) }))
    .sort((a, b) => b.score - a.score);
  const draw = (): Visit => ranked.splice(Math.floor(random.next() ** BIAS * ranked.length), 1)[0]!.visit;
  return take(candidate, Array.from({ length: count }, draw));
}
