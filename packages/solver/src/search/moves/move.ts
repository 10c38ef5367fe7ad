import type { Instance } from '../instance/instance.ts';
import type { Search } from '../search.ts';

/** A random change to the visits. The annealer settles the quantities, judges the result, and keeps or undoes it. */
export interface Move {
  /** How often to try it, against the other moves. 0 where it has no use. */
  weight(instance: Instance): number;
  /** False gives up, and whatever it has changed is undone. */
  apply(search: Search): boolean;
}
