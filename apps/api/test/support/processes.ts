import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type TestContext, vi } from 'vitest';
import { bin } from '../../../cli/test/tideover.ts';

/** Asks until the answer is truthy, and returns it. An error counts as "not yet". */
export function eventually<T>(ask: () => T | Promise<T>, timeout = 90_000) {
  const asserting = async () => (await ask()) || Promise.reject(new Error(`Still not so: ${ask}`));
  return vi.waitFor(asserting, { timeout, interval: 200 }) as Promise<NonNullable<Awaited<T>>>;
}

/** Starts `tideover serve` or `tideover worker` as a real process, which ends with the test. */
export async function startProcess(
  context: Pick<TestContext, 'onTestFinished'>,
  args: (string | number)[],
  env: Record<string, string | undefined> = {},
  program = bin,
) {
  const child = spawn(process.execPath, [program, ...args.map(String)], {
    env: { ...process.env, DATABASE_URL: '', REDIS_URL: '', ...env },
  });
  const exited = once(child, 'close');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));

  /** Resolves to the exit status. */
  async function kill(signal: NodeJS.Signals) {
    child.kill(signal);
    return (await exited)[0];
  }
  context.onTestFinished(async ({ task }) => {
    await kill('SIGTERM');
    if (task.result?.state === 'fail') console.error(`${args[0]} wrote:\n${output.slice(-3000)}`);
  }, 60_000);

  await eventually(() => output.includes(' is ready') || child.exitCode !== null);
  if (child.exitCode !== null) throw new Error(output);
  return { url: /ready at (\S+)/.exec(output)?.[1] ?? '', kill, output: () => output };
}
