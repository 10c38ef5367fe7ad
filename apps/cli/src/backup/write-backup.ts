import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import pg from 'pg';
import { CommandError } from '../errors.ts';
import { fileCause } from '../files.ts';
import { type BackupLine, backupVersion, type Batch, type Sequence } from './format.ts';

const batchBytes = 2_000_000;
const asText = { getTypeParser: () => (text: string) => text };

/** Where a backup is written until it is whole. */
export function partialOf(file: string): string {
  return `${file}.partial`;
}

/** Saves one consistent moment of the database, which may be in use meanwhile. Returns the number of rows. */
export async function writeBackup(databaseUrl: string, file: string): Promise<number> {
  const client = new pg.Client({ connectionString: databaseUrl, types: asText });
  client.on('error', () => {});
  await client.connect();
  const partial = partialOf(file);
  let totalRows = 0;

  async function* lines(): AsyncGenerator<string> {
    for await (const line of contents(client)) {
      if ('rows' in line) totalRows += line.rows.length;
      yield `${JSON.stringify(line)}\n`;
    }
    yield `${JSON.stringify({ totalRows } satisfies BackupLine)}\n`;
  }

  try {
    await pipeline(lines, createGzip(), createWriteStream(partial, { mode: 0o600, flush: true }));
    await rename(partial, file);
    return totalRows;
  } catch (error) {
    await rm(partial, { force: true }).catch(() => {});
    throw new CommandError(`Cannot write ${file}: ${fileCause(error)}.`);
  } finally {
    await client.end();
  }
}

async function* contents(client: pg.Client): AsyncGenerator<BackupLine> {
  const names = async (sql: string): Promise<string[]> =>
    (await client.query<{ name: string }>(sql)).rows.map(({ name }) => name);

  await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
  const migrations = await names('SELECT migration_name AS name FROM _prisma_migrations ORDER BY 1');
  yield { format: 'tideover-backup', version: backupVersion, createdAt: new Date().toISOString(), migrations };

  // The queue's schema is left out: waiting jobs are rows here too, and are queued again from them.
  const tables = await names(
    "SELECT tablename AS name FROM pg_tables WHERE schemaname = 'public' AND tablename <> '_prisma_migrations' ORDER BY 1",
  );
  for (const table of tables) yield* batches(client, table);

  const sequences = await client.query<Sequence>(
    "SELECT sequencename AS sequence, last_value AS value FROM pg_sequences WHERE schemaname = 'public' AND last_value IS NOT NULL",
  );
  yield* sequences.rows;
}

async function* batches(client: pg.Client, table: string): AsyncGenerator<Batch> {
  await client.query(`DECLARE backup NO SCROLL CURSOR FOR TABLE ${pg.escapeIdentifier(table)}`);
  // A row may be a day's demand or a whole plan, so each batch is sized by the last.
  for (let count = 1; ;) {
    const { rows, fields } = await client.query<(string | null)[]>({ text: `FETCH ${count} backup`, rowMode: 'array' });
    if (rows.length === 0) break;
    yield { table, columns: fields.map(({ name }) => name), rows };
    const bytes = rows.flat().reduce((sum, value) => sum + (value?.length ?? 0) + 1, 0);
    count = Math.min(count * 4, Math.ceil((batchBytes * rows.length) / bytes));
  }
  await client.query('CLOSE backup');
}
