import type { Period } from '../history/calendar.ts';
import type { DemandHistory } from '../history/classify.ts';
import { namedShape } from '../methods/named-shape.ts';
import type { Outlook } from '../outlook.ts';

export function autoOutlooks(histories: readonly DemandHistory[], _period: Period, horizon: number): Outlook[] {
  return histories.map((history) => {
    const usual = namedShape(history, 'tsb');
    return { periods: Array.from({ length: horizon }, () => usual), usual, notes: [] };
  });
}
