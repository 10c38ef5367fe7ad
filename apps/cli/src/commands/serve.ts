import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readConfig, startServer } from '@tideover/api';
import type { Command } from 'commander';
import { dataOption, wholeNumber } from '../options.ts';
import { startEmbeddedPostgres } from '../postgres/embedded-postgres.ts';
import { runService } from '../service.ts';
import { print, warn } from '../terminal/output.ts';

interface ServeFlags {
  host: string;
  port: number;
  data: string;
  demo: boolean;
  workers: number;
}

const webRoot = fileURLToPath(new URL('../../../web/out', import.meta.url));

export function define(command: Command): void {
  command
    .description('Serve the web app and the API. Without DATABASE_URL, it runs a Postgres of its own.')
    .option('--host <host>', 'address to listen on; beyond this machine, sign-up is by invitation', '127.0.0.1')
    .option('--port <n>', 'port to listen on; 0 takes a free one', wholeNumber(0, 65535), 4000)
    .addOption(dataOption())
    .option('--no-demo', 'leave out the demo team')
    .option('--workers <n>', 'jobs to run at once; 0 leaves them to `tideover worker`', wholeNumber(0, 256), 2)
    .action(serve);
}

function serve({ data, ...flags }: ServeFlags): Promise<never> {
  return runService(async (opened) => {
    let databaseUrl = process.env.DATABASE_URL;
    if (!databaseUrl) {
      const postgres = await startEmbeddedPostgres(data);
      opened.push({ close: postgres.stop });
      databaseUrl = postgres.url;
    }
    const hasWebApp = existsSync(webRoot);
    if (!hasWebApp) warn('The web app is not built, so only the API is served. Run `npm run build`.');

    const config = readConfig(process.env, { ...flags, databaseUrl, webRoot: hasWebApp ? webRoot : undefined });
    const server = await startServer(config);
    opened.push(server);
    print(`Tideover is ready at ${server.url}`);
    if (server.firstOwnerUrl) print(`Create the first account with this one-time link: ${server.firstOwnerUrl}`);
  });
}
