import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const bin = fileURLToPath(new URL('../../../cli/bin/tideover.js', import.meta.url));

/** A real `tideover serve` on a throwaway folder, unless TIDEOVER_TEST_URL names a running one. */
export async function serve() {
  if (process.env.TIDEOVER_TEST_URL) return { url: process.env.TIDEOVER_TEST_URL, stop: async () => {} };

  const folder = mkdtempSync(join(tmpdir(), 'tideover-browser-'));
  // It must never write to a developer's own database or send mail.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(DATABASE_URL|REDIS_URL|SMTP_URL|TIDEOVER_)/.test(name)),
  );
  const server = spawn(process.execPath, [bin, 'serve', '--port', '0', '--data', folder], {
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const exited = once(server, 'exit');
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => {
        output += text;
        const printed = /http:\/\/(127\.0\.0\.1|localhost):[1-9]\d*/.exec(output);
        if (printed) resolve(printed[0]);
      });
    }
    void exited.then(() => reject(new Error(`The server did not start:\n${output}`)));
  });

  async function stop() {
    server.kill();
    await exited;
    rmSync(folder, { recursive: true, force: true });
  }
  return { url, stop };
}
