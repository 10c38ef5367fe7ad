function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (a[i] === b[j] ? 0 : 1)));
    row = next;
  }
  return row[b.length]!;
}

const plain = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, '');

/** The known key that a misspelt one most likely stands for, if any is close. */
export function likelyKey(key: string, known: readonly string[]): string | undefined {
  const typed = plain(key).slice(0, 64);
  let best: string | undefined;
  let fewest = Math.max(1, Math.ceil(typed.length / 3)) + 1;
  for (const candidate of known) {
    const edits = editDistance(typed, plain(candidate));
    if (edits < fewest && edits < typed.length) [best, fewest] = [candidate, edits];
  }
  if (best !== undefined || typed.length < 3) return best;
  return known.find((name) => name.length >= 3 && (plain(name).startsWith(typed) || typed.startsWith(plain(name))));
}
