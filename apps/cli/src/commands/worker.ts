import { readConfig, startWorker } from '@tideover/api';
import type { Command } from 'commander';
import { dataOption, wholeNumber } from '../options.ts';
import { servedDatabaseUrl } from '../postgres/embedded-postgres.ts';
import { runService } from '../service.ts';
import { print } from '../terminal/output.ts';

interface WorkerFlags {
  data: string;
  workers: number;
  host: string;
  port?: number;
}

export function define(command: Command): void {
  command
    .description('Run solves and send webhooks, for DATABASE_URL or for the `serve` that is using the data folder.')
    .addOption(dataOption())
    .option('--workers <n>', 'jobs to run at once', wholeNumber(1, 256), 1)
    .option('--port <n>', 'answer /healthz, /readyz and /metrics on this port', wholeNumber(0, 65535))
    .option('--host <host>', 'address for that port', '127.0.0.1')
    .action(worker);
}

function worker({ data, ...flags }: WorkerFlags): Promise<never> {
  return runService(async (opened) => {
    const databaseUrl = await servedDatabaseUrl(data);
    const config = readConfig(process.env, { ...flags, databaseUrl });
    const running = await startWorker(config, { listen: flags.port !== undefined });
    opened.push(running);
    print(`The worker is ready${running.url ? ` at ${running.url}` : ''}`);
  });
}
