/** A set of small whole numbers that keeps their order and never allocates. */
export class IndexSet {
  readonly items: Int32Array;
  size = 0;
  private readonly present: Uint8Array;

  constructor(limit: number) {
    this.items = new Int32Array(limit);
    this.present = new Uint8Array(limit);
  }

  has(index: number): boolean {
    return this.present[index] === 1;
  }

  add(index: number): void {
    if (this.present[index] === 1) return;
    this.present[index] = 1;
    this.items[this.size++] = index;
  }

  clear(): void {
    for (let k = 0; k < this.size; k++) this.present[this.items[k]!] = 0;
    this.size = 0;
  }
}
