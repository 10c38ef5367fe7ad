import type { Candidate, Insertion } from '../../paper/candidate.ts';
import type { Waiting } from '../operator.ts';

/** The places where a visit to the customer is worth having, cheapest first. */
export function worthwhile(candidate: Candidate, customer: number, insist: boolean): Insertion[] {
  const insertions = candidate.insertions(customer);
  if (insist) return insertions;
  return insertions[0] && insertions[0].cost < 0 ? insertions : [];
}

/** Visits the customer until a further visit no longer pays. */
export function putBack(candidate: Candidate, customer: number, first: Insertion | undefined): void {
  for (
    let next = first;
    next;
    next = candidate.fallsShort(customer) ? worthwhile(candidate, customer, false)[0] : undefined
  )
    candidate.insert(next);
}

/** Puts back the most urgent customer, judges the others anew, and repeats. */
export function insertByUrgency(
  candidate: Candidate,
  { customers, insist }: Waiting,
  urgency: (insertions: Insertion[]) => number,
): void {
  const left = new Set(customers);
  for (;;) {
    let chosen: Insertion | undefined;
    let highest = -Infinity;
    for (const customer of left) {
      const insertions = worthwhile(candidate, customer, insist);
      if (insertions.length > 0 && urgency(insertions) > highest)
        [chosen, highest] = [insertions[0], urgency(insertions)];
    }
    if (!chosen) return;
    left.delete(chosen.customer);
    putBack(candidate, chosen.customer, chosen);
  }
}
