import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { type TestContext, vi } from 'vitest';
import { freePort, isListening } from '../../../cli/src/postgres/ports.ts';
import { skipUnless } from './needs.ts';

export const hasRedis = spawnSync('redis-server', ['--version']).status === 0;

/** A Redis of the test's own, which keeps nothing on disk and ends with the test. */
export async function startRedis(context: Pick<TestContext, 'skip' | 'onTestFinished'>) {
  skipUnless(context, hasRedis, 'redis-server is not on the PATH');
  const port = await freePort();
  let server: ChildProcess;

  async function start() {
    const args = ['--bind', '127.0.0.1', '--port', String(port), '--save', '', '--dbfilename', `unused-${port}.rdb`];
    server = spawn('redis-server', args, { cwd: tmpdir(), stdio: 'ignore' });
    await vi.waitUntil(() => isListening(port), { timeout: 30_000 });
  }

  async function stop() {
    if (server.kill('SIGKILL')) await once(server, 'exit');
  }

  await start();
  context.onTestFinished(stop);
  return { url: `redis://127.0.0.1:${port}`, start, stop };
}
