import { fork } from 'node:child_process';
import { once } from 'node:events';
import { chmod, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface MeasuredServer {
  /** Posts as a signed-in user, and gives the JSON reply. */
  post<Reply>(path: string, body: Uint8Array | object): Promise<Reply>;
  peakMegabytes(): Promise<number>;
}

/** Runs `work` against a `tideover serve` of its own, with an empty embedded database. */
export async function withServer<T>(work: (server: MeasuredServer) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'tideover-bench-'));
  await chmod(folder, 0o755);
  const child = fork(
    new URL('../../../apps/cli/bin/tideover.js', import.meta.url),
    ['serve', '--port', '0', '--no-demo', '--data', join(folder, 'data')],
    {
      execArgv: ['--import', new URL('./report-memory.js', import.meta.url).href],
      env: { ...process.env, DATABASE_URL: undefined, REDIS_URL: undefined },
      silent: true,
    },
  );
  const exited = once(child, 'exit');
  try {
    const url = await new Promise<string>((resolve, reject) => {
      let output = '';
      for (const stream of [child.stdout!, child.stderr!]) {
        stream.on('data', (text) => {
          const found = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec((output = output.slice(-2000) + String(text)));
          if (found) resolve(found[0]);
        });
      }
      void exited.then(() => reject(new Error(`The server ended: ${output}`)));
    });
    let cookie = '';
    async function post<Reply>(path: string, body: Uint8Array | object): Promise<Reply> {
      const isFile = body instanceof Uint8Array;
      const headers = { cookie, origin: url, 'content-type': isFile ? 'application/octet-stream' : 'application/json' };
      const response = await fetch(url + path, {
        method: 'POST',
        headers,
        body: isFile ? Buffer.from(body) : JSON.stringify(body),
      });
      if (!response.ok) throw new Error(`${path} answered ${response.status}: ${await response.text()}`);
      cookie ||= response.headers
        .getSetCookie()
        .map((each) => each.split(';')[0])
        .join('; ');
      return (await response.json()) as Reply;
    }
    await post('/api/auth/sign-up/email', {
      name: 'Planner',
      email: 'planner@example.test',
      password: crypto.randomUUID(),
    });
    return await work({
      post,
      async peakMegabytes() {
        child.send('peak');
        const [kilobytes] = (await once(child, 'message')) as [number];
        return kilobytes / 1024;
      },
    });
  } finally {
    child.kill();
    await exited;
    await rm(folder, { recursive: true, force: true });
  }
}
