import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

const MOST_OUTPUT_BYTES = 2 ** 30;

/** Runs a program with no shell, and returns its standard output. Any exit status but 0 throws. */
export async function runProgram(program: string, args: readonly string[]): Promise<string> {
  try {
    return (await promisify(execFile)(program, args, { maxBuffer: MOST_OUTPUT_BYTES })).stdout;
  } catch (cause) {
    const { message, stdout = '' } = cause as Error & { stdout?: string };
    throw new Error(`${message}\n${stdout.slice(0, 2000)}`.trim(), { cause });
  }
}

/** Runs a command such as `node judge.js {problem} {plan}`. It is split at spaces first, so values may hold them. */
export function runTemplate(template: string, values: Record<string, string | number>): Promise<string> {
  const [program, ...args] = template
    .trim()
    .split(/\s+/)
    .map((word) => word.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole)));
  return runProgram(program!, args);
}

/** Maps the items in their order, with at most `jobs` under way at once. */
export async function sideBySide<Item, Result>(
  items: readonly Item[],
  jobs: number,
  run: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const waiting = items.entries();
  const work = async (): Promise<void> => {
    for (const [index, item] of waiting) results[index] = await run(item);
  };
  await Promise.all(Array.from({ length: jobs }, work));
  return results;
}
