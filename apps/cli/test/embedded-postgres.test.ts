import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { sql } from '../../api/test/support/database.ts';
import { runningDatabaseUrl, startEmbeddedPostgres } from '../src/postgres/embedded-postgres.ts';
import { tempFile, tempFolder } from './tideover.ts';

const postmasterOf = (folder: string) => parseInt(readFileSync(join(folder, 'postgres/postmaster.pid'), 'utf8'));

it('keeps its data below a private folder, through kill -9 of its parent and of itself', async () => {
  const folder = join(tempFolder(), "José's data");
  const launcher = new URL('../dist/postgres/embedded-postgres.js', import.meta.url).href;
  const script = `const { startEmbeddedPostgres } = await import(process.argv[1]);
    console.log((await startEmbeddedPostgres(process.argv[2])).url);
    process.stdin.resume();`;
  const parent = spawn(process.execPath, ['--input-type=module', '-e', script, launcher, folder]);
  parent.stderr.pipe(process.stderr);
  const url = String(await once(parent.stdout, 'data')).trim();
  await sql(url, "CREATE TABLE kept AS SELECT upper('é') AS letter");
  await expect(startEmbeddedPostgres(folder)).rejects.toThrow(`Another tideover is using ${folder}.`);
  parent.kill('SIGKILL');
  await once(parent, 'exit');

  const postgres = await startEmbeddedPostgres(folder);
  try {
    expect(await sql(postgres.url, 'TABLE kept')).toEqual([{ letter: 'É' }]);
    await expect(sql(postgres.url.replace(/:\w+@/, ':wrong@'), 'SELECT 1')).rejects.toThrow('password');
    const killed = postmasterOf(folder);
    process.kill(killed, 'SIGKILL');
    await vi.waitFor(async () => expect(await sql(postgres.url, 'TABLE kept')).toHaveLength(1), 60_000);
    expect(postmasterOf(folder)).not.toBe(killed);
  } finally {
    await postgres.stop();
  }
  expect(await runningDatabaseUrl(folder)).toBeUndefined();
});

it('opens a copy of a live folder, and leaves the original running', async () => {
  const [folder, copy] = [tempFolder(), tempFolder()];
  const original = await startEmbeddedPostgres(folder);
  try {
    cpSync(folder, copy, { recursive: true });
    const second = await startEmbeddedPostgres(copy);
    await second.stop();
    expect(second.url).not.toBe(original.url);
    expect(await runningDatabaseUrl(folder)).toBe(original.url);
  } finally {
    await original.stop();
  }
});

it('refuses a file, and a postgres folder that is not its own', async () => {
  await expect(startEmbeddedPostgres(tempFile('data', ''))).rejects.toThrow('it is a file');
  const folder = tempFolder();
  writeFileSync(join(folder, 'postgres'), '');
  await expect(startEmbeddedPostgres(folder)).rejects.toThrow('no access.json');
});
