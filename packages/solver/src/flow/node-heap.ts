/** A binary heap of nodes by key. A node may be in it more than once. */
export class NodeHeap {
  private readonly nodes: number[] = [];
  private readonly keys: number[] = [];
  size = 0;

  push(node: number, key: number): void {
    const { nodes, keys } = this;
    let at = this.size++;
    while (at > 0 && keys[(at - 1) >> 1]! > key) {
      const parent = (at - 1) >> 1;
      nodes[at] = nodes[parent]!;
      keys[at] = keys[parent]!;
      at = parent;
    }
    nodes[at] = node;
    keys[at] = key;
  }

  /** Removes the node with the least key. The heap must not be empty. */
  pop(): number {
    const { nodes, keys } = this;
    const top = nodes[0]!;
    const size = --this.size;
    const key = keys[size]!;
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && keys[child + 1]! < keys[child]!) child++;
      if (keys[child]! >= key) break;
      nodes[at] = nodes[child]!;
      keys[at] = keys[child]!;
      at = child;
    }
    nodes[at] = nodes[size]!;
    keys[at] = key;
    return top;
  }
}
