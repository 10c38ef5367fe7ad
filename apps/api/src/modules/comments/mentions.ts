export interface Mentionable {
  id: string;
  name: string;
  email: string;
}

/** The ids of the people named as `@Name` or `@address`. Where one name begins another, the longer is meant. */
export function mentionedIn(body: string, people: Mentionable[]): string[] {
  const text = body.toLowerCase();
  const handles = people.flatMap(({ id, name, email }) =>
    [name, email].map((each) => ({ id, text: each.toLowerCase() })),
  );
  const ids = new Set<string>();
  for (const { index } of text.matchAll(/(?<![\p{L}\p{N}])@/gu)) {
    const fitting = handles.filter(
      (handle) =>
        handle.text !== '' &&
        text.startsWith(handle.text, index + 1) &&
        !/[\p{L}\p{N}]/u.test(text.charAt(index + 1 + handle.text.length)),
    );
    const longest = Math.max(...fitting.map((handle) => handle.text.length));
    for (const handle of fitting) if (handle.text.length === longest) ids.add(handle.id);
  }
  return [...ids];
}
