import { IndexSet } from '../state/index-set.ts';
import type { FloatColumn, IntColumn, Journal } from '../state/journal.ts';
import { NodeQueue } from './node-queue.ts';

/** The node that gives and takes any amount. Paths end there and never cross it, which keeps them short. */
export const ROOT = 0;
const NONE = -1;
const PATHS_BETWEEN_CHECKS = 64;
/** A change whose effects spread over more nodes than this is seldom worth the wait. */
const MOST_WORK = 3000;

/**
 * A min-cost flow that stays optimal while its arcs change, by successive shortest paths from the nodes that a change
 * puts out of balance (Ahuja, Magnanti and Orlin 1993, section 9.7). All of its state is in the journal.
 *
 * Invariant: an arc whose reduced cost is negative is full, and one whose reduced cost is positive is at its lower
 * bound. Arc `a` has two ends: `2a` is listed at its tail and `2a + 1` at its head.
 */
export class IncrementalFlow {
  readonly flow: FloatColumn;
  readonly upper: FloatColumn;
  readonly potential: FloatColumn;
  /** The arcs whose flow may have changed since this was last cleared, and their flow before. */
  readonly changed: IndexSet;
  readonly flowBefore: Float64Array;

  private readonly lower: FloatColumn;
  private readonly price: FloatColumn;
  private readonly surplus: FloatColumn;
  private readonly nodeAt: IntColumn;
  private readonly firstEnd: IntColumn;
  private readonly nextEnd: IntColumn;
  private readonly total: Float64Array;
  private arcs = 0;

  private readonly unbalanced: IndexSet;
  private readonly reached: IndexSet;
  private readonly queue: NodeQueue;
  private readonly distance: Float64Array;
  private readonly via: Int32Array;

  constructor(
    nodes: number,
    arcs: number,
    private readonly tolerance: number,
    journal: Journal,
  ) {
    this.flow = journal.floats(arcs);
    this.lower = journal.floats(arcs);
    this.upper = journal.floats(arcs);
    this.price = journal.floats(arcs);
    this.potential = journal.floats(nodes);
    this.surplus = journal.floats(nodes);
    this.nodeAt = journal.ints(2 * arcs);
    this.firstEnd = journal.ints(nodes, NONE);
    this.nextEnd = journal.ints(2 * arcs, NONE);
    this.total = journal.totals(1);
    this.changed = new IndexSet(arcs);
    this.flowBefore = new Float64Array(arcs);
    this.unbalanced = new IndexSet(nodes);
    this.reached = new IndexSet(nodes);
    this.queue = new NodeQueue(nodes);
    this.distance = new Float64Array(nodes);
    this.via = new Int32Array(nodes);
  }

  get cost(): number {
    return this.total[0]!;
  }

  /** For building the network: the arc starts empty, so its reduced cost must not be negative. It is not logged. */
  addArc(tail: number, head: number, upper: number, price: number): number {
    const arc = this.arcs++;
    this.upper.values[arc] = upper;
    this.price.values[arc] = price;
    for (let end = 2 * arc, node = tail; end <= 2 * arc + 1; end++, node = head) {
      this.nodeAt.values[end] = node;
      if (node === ROOT) continue;
      this.nextEnd.values[end] = this.firstEnd.values[node]!;
      this.firstEnd.values[node] = end;
    }
    return arc;
  }

  tail(arc: number): number {
    return this.nodeAt.values[2 * arc]!;
  }

  head(arc: number): number {
    return this.nodeAt.values[2 * arc + 1]!;
  }

  priceOf(arc: number): number {
    return this.price.values[arc]!;
  }

  addSupply(node: number, amount: number): void {
    if (node === ROOT) return;
    this.surplus.add(node, amount);
    this.unbalanced.add(node);
  }

  /** After an undo or a restore, which leave nothing half done unless the flow was never solved. */
  forgetChanges(neverSolved: boolean): void {
    this.changed.clear();
    this.unbalanced.clear();
    if (neverSolved) this.surplus.values.forEach((surplus, node) => surplus !== 0 && this.unbalanced.add(node));
  }

  setArc(arc: number, lower: number, upper: number, price: number): void {
    const flow = this.flow.values[arc]!;
    if (lower !== this.lower.values[arc]) this.lower.set(arc, lower);
    if (upper !== this.upper.values[arc]) this.upper.set(arc, upper);
    if (price !== this.price.values[arc]) {
      this.total[0]! += flow * (price - this.price.values[arc]!);
      this.price.set(arc, price);
    }
    const reduced = price + this.potential.values[this.tail(arc)]! - this.potential.values[this.head(arc)]!;
    let wanted = Math.max(lower, Math.min(upper, flow));
    if (Math.abs(reduced) > this.tolerance) wanted = reduced < 0 ? upper : lower;
    if (wanted === flow) return;
    this.push(arc, wanted - flow);
    this.addSupply(this.tail(arc), flow - wanted);
    this.addSupply(this.head(arc), wanted - flow);
  }

  /** `setArc` must follow. */
  moveTail(arc: number, node: number): void {
    const { firstEnd, nextEnd } = this;
    const end = 2 * arc;
    const old = this.tail(arc);
    if (old === node) return;
    this.addSupply(old, this.flow.values[arc]!);
    this.addSupply(node, -this.flow.values[arc]!);
    if (old !== ROOT) {
      let before = firstEnd.values[old]!;
      if (before === end) firstEnd.set(old, nextEnd.values[end]!);
      else {
        while (nextEnd.values[before] !== end) before = nextEnd.values[before]!;
        nextEnd.set(before, nextEnd.values[end]!);
      }
    }
    this.nodeAt.set(end, node);
    if (node === ROOT) return;
    nextEnd.set(end, firstEnd.values[node]!);
    firstEnd.set(node, end);
  }

  /** Balances every node. False if interrupted; or, under a finite `limit`, once sure to exceed it or slow to tell. */
  solve(limit: number, interrupted: () => boolean): boolean {
    const { unbalanced } = this;
    const surplus = this.surplus.values;
    let bound = this.cost;
    for (let k = 0; k < unbalanced.size; k++)
      bound -= surplus[unbalanced.items[k]!]! * this.potential.values[unbalanced.items[k]!]!;
    for (let k = 0, paths = 0, work = 0; k < unbalanced.size; k++) {
      const node = unbalanced.items[k]!;
      while (surplus[node] !== 0) {
        if (bound > limit || (++paths % PATHS_BETWEEN_CHECKS === 0 && interrupted())) return false;
        const direction = Math.sign(surplus[node]!);
        const end = this.shortestPath(node, direction, (limit - bound) / Math.abs(surplus[node]!));
        work += this.reached.size;
        if (end === NONE || (work > MOST_WORK && limit < Infinity)) return false;
        bound += this.adjustPotentials(end, direction);
        if (bound <= limit) this.augment(node, end, direction);
      }
    }
    unbalanced.clear();
    return true;
  }

  /**
   * With the arcs from a surplus (1), or against them from a shortfall (-1), to the nearest node that can help.
   * `NONE` if that is beyond `reach`.
   */
  private shortestPath(start: number, direction: number, reach: number): number {
    const { reached, queue, distance, via, tolerance } = this;
    const flow = this.flow.values;
    const potential = this.potential.values;
    const nodeAt = this.nodeAt.values;
    const nextEnd = this.nextEnd.values;
    const raising = direction > 0 ? 0 : 1;
    let best = NONE;
    let bestDistance = reach + 2 * tolerance;
    reached.clear();
    queue.clear();
    reached.add(start);
    distance[start] = 0;
    for (let node = start; node !== NONE && distance[node]! < bestDistance - tolerance; node = queue.pop(distance)) {
      const here = distance[node]!;
      const base = here + direction * potential[node]!;
      for (let end = this.firstEnd.values[node]!; end !== NONE; end = nextEnd[end]!) {
        const arc = end >> 1;
        const raises = (end & 1) === raising;
        if (flow[arc] === (raises ? this.upper.values[arc] : this.lower.values[arc])) continue;
        const other = nodeAt[end ^ 1]!;
        const price = raises ? this.price.values[arc]! : -this.price.values[arc]!;
        const there = Math.max(here, base + price - direction * potential[other]!);
        if (there >= bestDistance || (reached.has(other) && there >= distance[other]!)) continue;
        reached.add(other);
        distance[other] = there;
        via[other] = end;
        if (other === ROOT || direction * this.surplus.values[other]! < 0) {
          best = other;
          bestDistance = there;
        } else queue.offer(other, distance);
      }
    }
    return best;
  }

  /** Returns how much the lower bound on the cost rises. */
  private adjustPotentials(end: number, direction: number): number {
    const { reached, distance } = this;
    let rise = 0;
    for (let k = 0; k < reached.size; k++) {
      const node = reached.items[k]!;
      const closer = distance[end]! - distance[node]!;
      if (closer <= 0 || node === ROOT) continue;
      this.potential.add(node, -direction * closer);
      rise += direction * closer * this.surplus.values[node]!;
    }
    return rise;
  }

  private augment(start: number, end: number, direction: number): void {
    const { via } = this;
    const nodeAt = this.nodeAt.values;
    const raising = direction > 0 ? 0 : 1;
    let amount = Math.abs(this.surplus.values[start]!);
    if (end !== ROOT) amount = Math.min(amount, Math.abs(this.surplus.values[end]!));
    for (let node = end; node !== start; node = nodeAt[via[node]!]!) {
      const arc = via[node]! >> 1;
      const bound = (via[node]! & 1) === raising ? this.upper.values[arc]! : this.lower.values[arc]!;
      amount = Math.min(amount, Math.abs(bound - this.flow.values[arc]!));
    }
    for (let node = end; node !== start; node = nodeAt[via[node]!]!)
      this.push(via[node]! >> 1, (via[node]! & 1) === raising ? amount : -amount);
    this.surplus.add(start, -direction * amount);
    if (end !== ROOT) this.surplus.add(end, direction * amount);
  }

  private push(arc: number, amount: number): void {
    if (!this.changed.has(arc)) this.flowBefore[arc] = this.flow.values[arc]!;
    this.changed.add(arc);
    this.flow.add(arc, amount);
    this.total[0]! += amount * this.price.values[arc]!;
  }
}
