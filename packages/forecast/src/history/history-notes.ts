import { countOf, type Note } from '../note.ts';
import type { Period } from './calendar.ts';
import type { DemandHistory } from './classify.ts';

/** A run of zeros is taken as a sign, not as luck, when the site's own rate makes it rarer than this. */
const UNLIKELY = 0.01;

/** The known periods before the first demand and after the last, where they are too many to be chance. Else 0. */
function quietEnds(history: DemandHistory): { demands: number; before: number; after: number } {
  let known = 0;
  let demands = 0;
  let before = 0;
  let after = 0;
  for (const value of history) {
    if (value === null) continue;
    known++;
    if (value > 0) {
      demands++;
      after = 0;
    } else if (demands === 0) before++;
    else after++;
  }
  if (demands < 2) return { demands, before: 0, after: 0 };
  const chance = (demands - 1) / (known - before - after + 1);
  const telling = (run: number): number => (run >= 4 && (1 - chance) ** run < UNLIKELY ? run : 0);
  return { demands, before: telling(before), after: telling(after) };
}

export function historyNotes(history: DemandHistory, period: Period, fromLaunch: boolean): Note[] {
  const { demands, before, after } = quietEnds(history);
  if (demands === 0)
    return [{ code: 'no-demand', message: 'There was no demand in the history, so the forecast is 0.' }];
  if (demands === 1) return [{ code: 'single-demand', message: 'The forecast rests on one sale.' }];

  const notes: Note[] = [];
  if (before > 0) {
    const effect = fromLaunch
      ? 'They are taken as before launch, and left out.'
      : 'This method counts them; auto does not.';
    notes.push({
      code: 'late-start',
      message: `Late start: ${countOf(before, period)} before the first demand. ${effect}`,
    });
  }
  if (after > 0) {
    notes.push({
      code: 'stopped',
      message: `No demand in the last ${countOf(after, period)}: it may have stopped ordering.`,
    });
  }
  return notes;
}
