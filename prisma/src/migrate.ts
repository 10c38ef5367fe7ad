import { createHash, randomUUID } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import pg from 'pg';

const FOLDER = new URL('../migrations/', import.meta.url);
/** Prisma's own lock number, so that this runner and `prisma migrate deploy` exclude each other. */
const LOCK = 72707369;

const CREATE_LEDGER = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id varchar(36) PRIMARY KEY,
  checksum varchar(64) NOT NULL,
  finished_at timestamptz,
  migration_name varchar(255) NOT NULL,
  logs text,
  rolled_back_at timestamptz,
  started_at timestamptz NOT NULL DEFAULT now(),
  applied_steps_count integer NOT NULL DEFAULT 0)`;

interface Migration {
  name: string;
  sql: string;
  checksum: string;
}

/** The database is not one that this release may touch. */
export class MigrationError extends Error {}

/**
 * Applies the missing migrations in one transaction, and returns their names.
 * With `only`, it builds the schema of the earlier release that had just those, as a restore needs.
 */
export async function migrate(connectionString: string, only?: string[]): Promise<string[]> {
  const known = (await readMigrations()).filter(({ name }) => only?.includes(name) ?? true);
  const client = new pg.Client({ connectionString });
  await client.connect();
  try {
    await client.query('BEGIN');
    await client.query('SELECT pg_advisory_xact_lock($1)', [LOCK]);
    await client.query(CREATE_LEDGER);
    const { rows } = await client.query<Omit<Migration, 'sql'>>(
      'SELECT migration_name AS name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL',
    );
    for (const applied of rows) requireKnown(applied, known);
    const missing = known.filter(({ name }) => !rows.some((applied) => applied.name === name));
    for (const { name, sql, checksum } of missing) {
      await client.query(sql);
      await client.query(
        `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
         VALUES ($1, $2, $3, now(), 1)`,
        [randomUUID(), checksum, name],
      );
    }
    await client.query('COMMIT');
    return missing.map(({ name }) => name);
  } finally {
    await client.end();
  }
}

function requireKnown(applied: Omit<Migration, 'sql'>, known: Migration[]): void {
  const ours = known.find(({ name }) => name === applied.name);
  if (!ours) {
    throw new MigrationError(
      `This database comes from a newer release of Tideover (it has migration ${applied.name}). Upgrade Tideover; nothing was changed.`,
    );
  }
  if (ours.checksum !== applied.checksum) {
    throw new MigrationError(`Migration ${ours.name} differs from the one this database ran. Nothing was changed.`);
  }
}

async function readMigrations(): Promise<Migration[]> {
  const entries = await readdir(FOLDER, { withFileTypes: true });
  const names = entries.filter((entry) => entry.isDirectory()).map((entry) => entry.name);
  return Promise.all(
    names.sort().map(async (name) => {
      const sql = await readFile(new URL(`${name}/migration.sql`, FOLDER), 'utf8');
      return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
    }),
  );
}
