import { existsSync, rmSync } from 'node:fs';
import type { Command } from 'commander';
import { partialOf, writeBackup } from '../backup/write-backup.ts';
import { CommandError } from '../errors.ts';
import { dataOption } from '../options.ts';
import { hasDatabase, runningDatabaseUrl, startEmbeddedPostgres } from '../postgres/embedded-postgres.ts';
import { exitOnSignal } from '../signals.ts';
import { formatNumber, print, warn } from '../terminal/output.ts';

export function define(command: Command): void {
  command
    .description('Save the embedded database to a file. The server may be running or stopped.')
    .argument('<file>', 'the backup to write')
    .addOption(dataOption())
    .option('--force', 'replace the file if it exists')
    .action(backup);
}

async function backup(file: string, { data, force }: { data: string; force?: boolean }): Promise<void> {
  if (process.env.DATABASE_URL) warn('DATABASE_URL is set, but only the embedded database is saved. Use pg_dump.');
  if (!hasDatabase(data)) throw new CommandError(`There is no database in ${data}. Name its folder with --data.`);
  if (!force && existsSync(file)) throw new CommandError(`${file} exists. Choose another name, or add --force.`);

  exitOnSignal(() => rmSync(partialOf(file), { force: true }));
  const url = await runningDatabaseUrl(data);
  const database = url ? { url, stop: undefined } : await startEmbeddedPostgres(data);
  try {
    print(`Saved ${formatNumber(await writeBackup(database.url, file))} rows to ${file}.`);
  } finally {
    await database.stop?.();
  }
}
