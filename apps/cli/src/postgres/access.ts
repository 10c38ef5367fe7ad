import { chownSync, existsSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { CommandError } from '../errors.ts';
import { superuser } from './cluster.ts';
import { folderId } from './folder-lock.ts';

/** How to reach the folder's database, and where it was last run from. Only the folder's owner can read it. */
export interface Access {
  password: string;
  port: number;
  folderId: string;
  binaries: string;
}

const fileName = 'access.json';

export function readAccess(folder: string): Access | undefined {
  const path = join(folder, fileName);
  return existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as Access) : undefined;
}

export function saveAccess(folder: string, access: Access): void {
  const path = join(folder, fileName);
  writeFileSync(`${path}.new`, JSON.stringify(access), { mode: 0o600, flush: true });
  // One run under sudo must not lock the folder's owner out.
  if (process.getuid?.() === 0) chownSync(`${path}.new`, statSync(folder).uid, statSync(folder).gid);
  renameSync(`${path}.new`, path);
}

export function databaseUrl({ password, port }: Access): string {
  return `postgresql://${superuser}:${password}@127.0.0.1:${port}/postgres?sslmode=disable`;
}

/** True only for this very folder's server: a copy of a live folder has the same port and password. */
export async function isRunning(folder: string, access: Access): Promise<boolean> {
  for (let attempt = 0; attempt < 600; attempt++) {
    const client = new pg.Client({ connectionString: databaseUrl(access), connectionTimeoutMillis: 30_000 });
    client.on('error', () => {});
    try {
      await client.connect();
      const { rows } = await client.query<{ cluster_name: string }>('SHOW cluster_name');
      return rows[0]?.cluster_name === folderId(folder);
    } catch (error) {
      const startingStoppingOrFull = ['57P03', '57P01', '53300'].includes((error as pg.DatabaseError).code ?? '');
      if (!startingStoppingOrFull) return false;
    } finally {
      await client.end();
    }
    await sleep(200);
  }
  throw new CommandError(`The database in ${folder} is still starting or stopping. Try again shortly.`);
}
