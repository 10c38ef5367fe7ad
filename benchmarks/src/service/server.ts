import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

const BIN = new URL('../../../apps/cli/bin/tideover.js', import.meta.url);

export interface Server {
  url: string;
  peakMegabytes(): Promise<number>;
}

/** Runs `work` against a `tideover serve` of its own, with an empty embedded database and default settings. */
export async function withServer<T>(work: (server: Server) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'tideover-bench-'));
  const env = Object.entries(process.env).filter(
    ([name]) => !/^(DATABASE_URL|REDIS_URL|SMTP_URL|TIDEOVER_)/.test(name),
  );
  const child = fork(BIN, ['serve', '--port', '0', '--no-demo', '--data', folder], {
    execArgv: ['--import', new URL('./report-memory.js', import.meta.url).href],
    env: Object.fromEntries(env),
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  const exited = once(child, 'exit');
  async function peakMegabytes(): Promise<number> {
    child.send('peak');
    const [kilobytes] = (await once(child, 'message')) as [number];
    return kilobytes / 1024;
  }
  try {
    for await (const line of createInterface(child.stdout!)) {
      const url = /ready at (\S+)/.exec(line)?.[1];
      if (url) return await work({ url, peakMegabytes });
    }
    throw new Error('The server did not start.');
  } finally {
    child.kill();
    await exited;
    await rm(folder, { recursive: true, force: true });
  }
}
