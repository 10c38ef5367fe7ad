import type { Search } from '../search.ts';
import { chooseString, randomVisit } from './choose.ts';
import { retimeChosen } from './retime.ts';

/** Moves a whole route to other periods whatever it costs. It takes a run of annealing to tell whether that pays. */
export function shake(search: Search): void {
  const { sites, periods } = search.instance;
  const cell = periods > 1 ? randomVisit(search) : 0;
  if (cell === 0) return;
  const period = Math.floor(cell / sites);
  search.chosen.clear();
  search.offers.reset(0, 1);
  chooseString(search, cell % sites, period, sites);
  if (retimeChosen(search, period) && search.settle(Infinity)) search.commit();
  else search.undo();
}
