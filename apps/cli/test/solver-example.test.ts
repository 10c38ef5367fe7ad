import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';

it('runs the example of the solver package', async () => {
  const example = fileURLToPath(new URL('../../../examples/solve.js', import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, [example]);
  expect(stdout).toContain('Period 1: move 2 from hills to mine');
  expect(stdout).toContain('fill rate 100%');
});
