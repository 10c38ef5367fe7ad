import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { migrate } from '@tideover/db';
import pg from 'pg';
import { CommandError } from '../errors.ts';
import { fileCause } from '../files.ts';
import { type BackupLine, backupVersion, type Batch, type Header } from './format.ts';

/** Fills an empty database from a backup, then brings it up to this release. Returns the number of rows. */
export async function loadBackup(databaseUrl: string, file: string): Promise<number> {
  const client = new pg.Client(databaseUrl);
  client.on('error', () => {});
  await client.connect();
  try {
    // The rows were consistent when saved, so keys and triggers need not dictate the order of tables.
    await client.query('SET session_replication_role = replica');
    let loaded: number | undefined;
    let isWhole = false;
    for await (const line of readLines(file)) {
      if (loaded === undefined) {
        await buildSchema(databaseUrl, file, line as Header);
        loaded = 0;
      } else if ('table' in line) loaded += await insert(client, line);
      else if ('sequence' in line)
        await client.query('SELECT setval(quote_ident($1), $2)', [line.sequence, line.value]);
      else isWhole = 'totalRows' in line && line.totalRows === loaded;
    }
    if (loaded === undefined || !isWhole) throw notABackup(file);
    await migrate(databaseUrl);
    await client.query('ANALYZE');
    return loaded;
  } finally {
    await client.end();
  }
}

async function* readLines(file: string): AsyncGenerator<BackupLine> {
  // The pipeline hands a read error on to its last stream, and so to the loop.
  const input = pipeline(createReadStream(file), createGunzip(), () => {});
  try {
    for await (const line of createInterface({ input })) yield Object(JSON.parse(line)) as BackupLine;
  } catch (error) {
    const isUnreadable = (error as NodeJS.ErrnoException).syscall !== undefined;
    throw isUnreadable ? new CommandError(`Cannot read ${file}: ${fileCause(error)}.`) : notABackup(file);
  }
}

async function buildSchema(databaseUrl: string, file: string, header: Header): Promise<void> {
  if (header.format !== 'tideover-backup') throw notABackup(file);
  const known = header.version <= backupVersion && (await migrate(databaseUrl, header.migrations));
  if (!known || known.length < header.migrations.length) {
    throw new CommandError(`${file} comes from a newer release of Tideover. Upgrade Tideover; nothing was changed.`);
  }
}

async function insert(client: pg.Client, { table, columns, rows }: Batch): Promise<number> {
  const { rows: described } = await client.query<{ name: string; type: string }>(
    'SELECT attname AS name, format_type(atttypid, atttypmod) AS type FROM pg_attribute WHERE attrelid = quote_ident($1)::regclass',
    [table],
  );
  const types = new Map(described.map(({ name, type }) => [name, type]));
  const names = columns.map((name) => pg.escapeIdentifier(name)).join();
  const casts = columns.map((name) => `${pg.escapeIdentifier(name)}::${types.get(name) ?? 'text'}`).join();
  const arrays = columns.map((_, index) => `$${index + 1}::text[]`).join();
  await client.query(
    `INSERT INTO ${pg.escapeIdentifier(table)} (${names}) SELECT ${casts} FROM unnest(${arrays}) AS batch (${names})`,
    columns.map((_, index) => rows.map((row) => row[index])),
  );
  return rows.length;
}

function notABackup(file: string): CommandError {
  return new CommandError(`${file} is not a whole Tideover backup. Nothing was changed.`);
}
