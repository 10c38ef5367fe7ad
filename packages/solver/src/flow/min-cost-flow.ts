import { NodeHeap } from './node-heap.ts';

/** Less room than this on an arc is rounding, not capacity. */
const DUST = 1e-9;

export interface FlowLimits {
  /** Send at most this much. Default: as much as fits. */
  amount?: number;
  /** Send only units that each cost less than this. With 0, the result is the most profitable flow. */
  unitCostBelow?: number;
}

/**
 * Min-cost flow by successive shortest paths, with Dijkstra on reduced costs (Edmonds and Karp 1972).
 * Capacities may be decimal or infinite. Costs may be negative, but no cycle may be.
 */
export class MinCostFlow {
  private readonly firstArc: Int32Array;
  // Arc a and its reverse a ^ 1 lie side by side; the room on the reverse is the flow on the arc.
  private readonly nextArc: number[] = [];
  private readonly target: number[] = [];
  private readonly room: number[] = [];
  private readonly cost: number[] = [];
  private readonly potential: Float64Array;
  private readonly label: Float64Array;
  private readonly arcInto: Int32Array;
  private readonly settled: Uint8Array;
  private readonly heap = new NodeHeap();
  private arcs = 0;

  /** Nodes are numbered from 0. */
  constructor(nodes: number) {
    this.firstArc = new Int32Array(nodes).fill(-1);
    this.potential = new Float64Array(nodes);
    this.label = new Float64Array(nodes);
    this.arcInto = new Int32Array(nodes);
    this.settled = new Uint8Array(nodes);
  }

  /** Removes every arc, and keeps the memory for the next network. */
  clear(): void {
    this.firstArc.fill(-1);
    this.arcs = 0;
  }

  /** Returns the arc's number, for `flowOn`. */
  addArc(from: number, to: number, capacity: number, cost: number): number {
    this.link(from, to, capacity, cost);
    this.link(to, from, 0, -cost);
    return this.arcs - 2;
  }

  flowOn(arc: number): number {
    return this.room[arc ^ 1]!;
  }

  /** Sends flow from source to sink, cheapest first, on top of any that was sent before. */
  send(source: number, sink: number, limits: FlowLimits = {}): { amount: number; cost: number } {
    const { room, target, arcInto, potential } = this;
    const { amount: wanted = Infinity, unitCostBelow = Infinity } = limits;
    let [amount, cost] = [0, 0];
    this.startPotentials();
    while (wanted - amount > DUST && this.findPath(source, sink)) {
      const unitCost = potential[sink]! - potential[source]!;
      if (unitCost >= unitCostBelow - DUST) break;
      let step = wanted - amount;
      for (let node = sink; node !== source; node = target[arcInto[node]! ^ 1]!)
        step = Math.min(step, room[arcInto[node]!]!);
      if (step === Infinity) throw new RangeError('The flow is unbounded: a path has no capacity limit.');
      for (let node = sink; node !== source; node = target[arcInto[node]! ^ 1]!) {
        room[arcInto[node]!]! -= step;
        room[arcInto[node]! ^ 1]! += step;
      }
      amount += step;
      cost += step * unitCost;
    }
    return { amount, cost };
  }

  private link(from: number, to: number, room: number, cost: number): void {
    const arc = this.arcs++;
    this.nextArc[arc] = this.firstArc[from]!;
    this.firstArc[from] = arc;
    this.target[arc] = to;
    this.room[arc] = room;
    this.cost[arc] = cost;
  }

  /** Bellman-Ford, so that no reduced cost is negative. With no negative cost it is a single pass. */
  private startPotentials(): void {
    const { room, target, cost, potential } = this;
    potential.fill(0);
    for (let pass = 0; pass <= potential.length; pass++) {
      let changed = false;
      for (let arc = 0; arc < this.arcs; arc++) {
        if (room[arc]! <= DUST) continue;
        const through = potential[target[arc ^ 1]!]! + cost[arc]!;
        if (through >= potential[target[arc]!]! - DUST * (1 + Math.abs(through))) continue;
        potential[target[arc]!] = through;
        changed = true;
      }
      if (!changed) return;
    }
    throw new RangeError('The network has a cycle of negative cost.');
  }

  private findPath(source: number, sink: number): boolean {
    const { firstArc, nextArc, room, target, cost, potential, label, arcInto, settled, heap } = this;
    label.fill(Infinity);
    settled.fill(0);
    label[source] = 0;
    heap.size = 0;
    heap.push(source, 0);
    while (heap.size > 0) {
      const node = heap.pop();
      if (settled[node]) continue;
      settled[node] = 1;
      if (node === sink) break;
      const base = label[node]! + potential[node]!;
      for (let arc = firstArc[node]!; arc >= 0; arc = nextArc[arc]!) {
        const to = target[arc]!;
        if (room[arc]! <= DUST || settled[to]) continue;
        const through = base + cost[arc]! - potential[to]!;
        if (through >= label[to]! || through >= label[sink]!) continue;
        label[to] = through;
        arcInto[to] = arc;
        heap.push(to, through);
      }
    }
    if (!settled[sink]) return false;
    for (let node = 0; node < label.length; node++) potential[node]! += Math.min(label[node]!, label[sink]!);
    return true;
  }
}
