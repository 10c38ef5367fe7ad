import { perUnitOf, type Shape, steadyShape, withMean } from './distribution/shape.ts';
import type { Period } from './history/calendar.ts';
import { amount, countOf } from './note.ts';
import type { Outlook } from './outlook.ts';

/** A site with a history, from which a new one can borrow. */
export interface Peer {
  capacity: number | undefined;
  usual: Shape;
}

const PEER_COUNT = 5;

/** A site with no history takes its stated rate, or else the demand of the sites nearest to it in capacity. */
export function newSiteOutlook(
  { capacity, statedRate }: { capacity?: number; statedRate?: number },
  peers: readonly Peer[],
  period: Period,
  horizon: number,
): Outlook {
  const outlook = (usual: Shape, note: Outlook['notes'][number]): Outlook => ({
    periods: Array.from({ length: horizon }, () => usual),
    usual,
    notes: [note],
  });

  if (statedRate !== undefined) {
    const alike = nearest(peers, statedRate, ({ usual }) => usual.chance * usual.size);
    const shape = alike.length
      ? blend(alike.map((peer) => peer.usual))
      : steadyShape(statedRate, perUnitOf([statedRate]));
    const message = `No history: the stated rate of ${amount(statedRate)} a ${period} is used.`;
    return outlook(withMean(shape, statedRate), { code: 'stated-rate', message });
  }

  const alike = capacity ? nearest(peers, capacity, (peer) => peer.capacity) : [];
  if (capacity && alike.length > 0) {
    const shapes = alike.map(({ usual, capacity: theirs }) =>
      withMean(usual, (usual.chance * usual.size * capacity) / theirs!),
    );
    const message = `No history: borrowed from the ${countOf(alike.length, 'site')} nearest in capacity. State a rate to replace this.`;
    return outlook(blend(shapes), { code: 'borrowed', message });
  }
  const message = 'No history, and no similar site to borrow from: the forecast is 0 until a rate is stated.';
  return outlook(steadyShape(0, 1), { code: 'no-history', message });
}

function nearest(peers: readonly Peer[], target: number, measure: (peer: Peer) => number | undefined): Peer[] {
  const ranked = peers
    .map((peer) => ({ peer, gap: Math.abs(Math.log((measure(peer) ?? 0) / target)) }))
    .filter(({ gap }) => Number.isFinite(gap))
    .sort((a, b) => a.gap - b.gap);
  // Peers that tie are all kept, so that their order does not matter.
  const widest = ranked[PEER_COUNT - 1]?.gap ?? Infinity;
  return ranked.filter(({ gap }) => gap <= widest).map(({ peer }) => peer);
}

/** The demand of a site that could be any one of these, so their differences widen its spread. */
function blend(shapes: readonly Shape[]): Shape {
  const average = (of: (shape: Shape) => number): number =>
    shapes.reduce((sum, shape) => sum + of(shape), 0) / shapes.length;
  const chance = average((shape) => shape.chance);
  const size = average((shape) => shape.chance * shape.size) / chance;
  const square = average((shape) => shape.chance * shape.size ** 2 * (1 + shape.cv2)) / chance;
  const perUnit = Math.max(...shapes.map((shape) => shape.perUnit));
  return { chance, size, cv2: Math.max(0, square / size ** 2 - 1), perUnit };
}
