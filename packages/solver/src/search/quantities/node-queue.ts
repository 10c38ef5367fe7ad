const ABSENT = -1;

/** A binary heap of nodes that never allocates. The caller keeps their keys, which may only fall. */
export class NodeQueue {
  private readonly heap: Int32Array;
  private readonly place: Int32Array;
  private size = 0;

  constructor(nodes: number) {
    this.heap = new Int32Array(nodes);
    this.place = new Int32Array(nodes).fill(ABSENT);
  }

  clear(): void {
    while (this.size > 0) this.place[this.heap[--this.size]!] = ABSENT;
  }

  /** Adds the node, or moves it up after its key fell. */
  offer(node: number, keys: Float64Array): void {
    let at = this.place[node] === ABSENT ? this.size++ : this.place[node]!;
    for (; at > 0 && keys[this.heap[(at - 1) >> 1]!]! > keys[node]!; at = (at - 1) >> 1)
      this.put(this.heap[(at - 1) >> 1]!, at);
    this.put(node, at);
  }

  /** The node with the lowest key, or -1. */
  pop(keys: Float64Array): number {
    if (this.size === 0) return ABSENT;
    const { heap } = this;
    const top = heap[0]!;
    const last = heap[--this.size]!;
    let at = 0;
    for (let child = 1; child < this.size; at = child, child = 2 * at + 1) {
      if (child + 1 < this.size && keys[heap[child + 1]!]! < keys[heap[child]!]!) child++;
      if (keys[heap[child]!]! >= keys[last]!) break;
      this.put(heap[child]!, at);
    }
    this.put(last, at);
    this.place[top] = ABSENT;
    return top;
  }

  private put(node: number, at: number): void {
    this.heap[at] = node;
    this.place[node] = at;
  }
}
