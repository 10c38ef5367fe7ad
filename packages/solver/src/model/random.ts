/** A seeded stream of random numbers, the same on every machine (the SFC32 generator of Doty-Humphrey). */
export class Random {
  private readonly state = new Int32Array(4);

  /** Streams of one seed are independent of each other: give each thread or site its own. */
  constructor(seed: number, stream = 0) {
    this.state.set([stream, seed, Math.floor(seed / 2 ** 32) ^ 0x9e3779b9, 1]);
    // Nearby seeds start from nearby states, which a few rounds drive apart.
    for (let round = 0; round < 20; round++) this.next();
  }

  /** Uniform from 0 up to, but not including, 1. */
  next(): number {
    const { state } = this;
    const b = state[1]!;
    const c = state[2]!;
    const result = (state[0]! + b + state[3]!) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + result;
    state[3] = state[3]! + 1;
    return (result >>> 0) / 2 ** 32;
  }

  /** A whole number from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    return Math.floor(this.next() * limit);
  }

  /** A whole number from `low` to `high`, both included. */
  between(low: number, high: number): number {
    return low + this.below(high - low + 1);
  }

  /** `items` must not be empty. */
  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.below(items.length)]!;
  }

  /** Shuffles in place. */
  shuffle<Items extends { length: number; [index: number]: unknown }>(items: Items): Items {
    for (let i = items.length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      const held = items[i];
      items[i] = items[j];
      items[j] = held;
    }
    return items;
  }
}
