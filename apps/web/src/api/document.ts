import { type DocumentNode, parse } from 'graphql';

/** An operation with every fragment that it spreads, directly or through another. */
export function documentOf(source: string, fragments: Readonly<Record<string, string>>): DocumentNode {
  const texts = new Set([source]);
  for (const text of texts) {
    for (const [, name] of text.matchAll(/\.\.\.\s*(?!on\b)(\w+)/g)) texts.add(fragments[name!]!);
  }
  return parse([...texts].join('\n'), { noLocation: true });
}
