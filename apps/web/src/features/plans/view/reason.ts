import type { Format } from '../../../lib/format.ts';

const parse = (figure: string): number => Number(figure.replaceAll(',', ''));

/** The planner knows no team, so its reasons give distances in kilometres and money as a bare number. */
export function inTeamUnits(reason: string, format: Format): string {
  return reason
    .replace(/(\d[\d,]*\d|\d)(\.\d+)? km\b/g, (distance) => format.distance(parse(distance.slice(0, -3))))
    .replace(/(?<=\b(?:cost|saves? about) )(\d[\d,]*\d|\d)(\.\d+)?/g, (amount) =>
      format.money(parse(amount)).replace(/[.,]00(?!\d)/, ''),
    );
}
