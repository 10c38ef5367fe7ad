import { mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { loadBackup } from '../backup/load-backup.ts';
import { CommandError } from '../errors.ts';
import { dataOption } from '../options.ts';
import { hasDatabase, makeFolder, startEmbeddedPostgres } from '../postgres/embedded-postgres.ts';
import { lockFolder } from '../postgres/folder-lock.ts';
import { exitOnSignal } from '../signals.ts';
import { formatNumber, print } from '../terminal/output.ts';

export function define(command: Command): void {
  command
    .description('Fill a new data folder from a backup of this or an earlier release. It never overwrites a database.')
    .argument('<file>', 'a file that `tideover backup` wrote')
    .addOption(dataOption())
    .action(restore);
}

async function restore(file: string, { data }: { data: string }): Promise<void> {
  makeFolder(data);
  const unlock = await lockFolder(data);
  if (hasDatabase(data)) {
    throw new CommandError(`${data} already holds a database. Move it away, or choose a new folder with --data.`);
  }
  // The database moves into place only when whole, so a restore that is cut short leaves none.
  const draft = mkdtempSync(join(data, 'restoring-'));
  const removeDraft = (): void => rmSync(draft, { recursive: true, force: true });
  exitOnSignal(removeDraft);
  try {
    const postgres = await startEmbeddedPostgres(draft);
    const rows = await loadBackup(postgres.url, file).finally(() => postgres.stop());
    for (const name of ['access.json', 'postgres']) renameSync(join(draft, name), join(data, name));
    print(`Restored ${formatNumber(rows)} rows into ${data}.`);
  } finally {
    removeDraft();
    unlock();
  }
}
