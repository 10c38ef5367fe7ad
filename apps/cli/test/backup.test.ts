import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { migrate } from '@tideover/db';
import { expect, it, vi } from 'vitest';
import { sql } from '../../api/test/support/database.ts';
import { startEmbeddedPostgres } from '../src/postgres/embedded-postgres.ts';
import { isListening } from '../src/postgres/ports.ts';
import { bin, tempFile, tempFolder, tideover } from './tideover.ts';

const migrations = readdirSync(new URL('../../../prisma/migrations', import.meta.url)).filter((n) => /^\d/.test(n));
const awkward = 'Café "Nord"\n\\N \u2028 {a,b} 🚚';
const header = { format: 'tideover-backup', version: 1, migrations: [] };
const backupOf = (...lines: object[]) => gzipSync(lines.map((line) => `${JSON.stringify(line)}\n`).join(''));

it('restores a backup taken from a running, earlier release, and brings it up to date', async () => {
  const [from, to, file] = [tempFolder(), tempFolder(), join(tempFolder(), 'monday.gz')];
  const source = await startEmbeddedPostgres(from);
  try {
    await migrate(source.url, migrations.slice(0, 1));
    await sql(source.url, `INSERT INTO "Team" (id, name) SELECT n, $1 FROM generate_series(1, 3000) n`, [awkward]);
    await sql(source.url, `INSERT INTO "Job" (id, "teamId", kind, progress) VALUES ('j', '7', '', 0.1::float + 0.2)`);
    expect(await tideover('backup', file, '--data', from)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('3,001 rows'),
    });
  } finally {
    await source.stop();
  }
  expect((await tideover('backup', file, '--data', from)).stderr).toContain('add --force');
  const body = () => gunzipSync(readFileSync(file)).toString().replace(/^.*/, '');
  const whileRunning = body();
  expect((await tideover('backup', file, '--data', from, '--force')).status).toBe(0);
  expect(body()).toBe(whileRunning);

  expect(await tideover('restore', file, '--data', to)).toMatchObject({ status: 0, stderr: '' });
  expect((await tideover('restore', file, '--data', to)).stderr).toContain('already holds a database');
  const restored = await startEmbeddedPostgres(to);
  try {
    expect(await sql(restored.url, 'SELECT count(*)::int FROM "Team" WHERE name = $1', [awkward])).toEqual([
      { count: 3000 },
    ]);
    expect(await sql(restored.url, 'TABLE "Job"')).toMatchObject([{ kind: '', failure: null, progress: 0.1 + 0.2 }]);
    expect(await migrate(restored.url)).toEqual([]);
  } finally {
    await restored.stop();
  }
});

it.each([
  ['a cut file', backupOf(header, { totalRows: 0 }).subarray(0, -6), 'not a whole Tideover backup'],
  ['a file that lost rows', backupOf(header, { totalRows: 5 }), 'not a whole Tideover backup'],
  ['a newer release', backupOf({ ...header, migrations: ['29990101000000_later'] }), 'newer release'],
])('refuses %s and leaves the folder empty', async (_, bytes, cause) => {
  const folder = tempFolder();
  const { status, stderr } = await tideover('restore', tempFile('backup.gz', bytes), '--data', folder);
  expect(stderr).toContain(cause);
  expect(status).toBe(2);
  expect(readdirSync(folder)).toEqual([]);
});

it('stops its Postgres and leaves the folder empty when a restore is interrupted', async () => {
  const [folder, pipe] = [tempFolder(), join(tempFolder(), 'pipe')];
  execFileSync('mkfifo', [pipe]);
  const restore = spawn(process.execPath, [bin, 'restore', pipe, '--data', folder], { stdio: 'ignore' });
  const exited = once(restore, 'exit');
  // This waits until the restore reads, and by then its Postgres runs.
  const writer = await open(pipe, 'w');
  const { port } = JSON.parse(readFileSync(join(folder, readdirSync(folder)[0], 'access.json'), 'utf8'));
  expect(await isListening(port)).toBe(true);
  restore.kill('SIGINT');
  await vi.waitFor(() => expect(readdirSync(folder)).toEqual([]), 60_000).finally(() => writer.close());
  expect((await exited)[0]).toBe(130);
  expect(await isListening(port)).toBe(false);
});
