/** Keeps the latest version of the most recently used values. Callers of one version share one computation. */
export class VersionedCache<Value> {
  private readonly entries = new Map<string, { version: string; value: Promise<Value> }>();

  constructor(private readonly size: number) {}

  get(key: string, version: string, compute: () => Promise<Value>): Promise<Value> {
    const known = this.entries.get(key);
    const entry = known?.version === version ? known : { version, value: compute() };
    // A Map keeps its keys in the order set, so the first is the least recently used.
    this.entries.delete(key);
    this.entries.set(key, entry);
    if (this.entries.size > this.size) this.forget(this.entries.keys().next().value!);
    if (entry !== known) entry.value.catch(() => this.entries.get(key) === entry && this.forget(key));
    return entry.value;
  }

  forget(key: string): void {
    this.entries.delete(key);
  }
}
