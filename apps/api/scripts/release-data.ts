// Records what a release stores: a small database as a backup, and what the API reads in it. Every later release must
// open it and read the same.
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { createResetPath, readConfig, startServer, startWorker } from '@tideover/api';
import { writeBackup } from '../../cli/src/backup/write-backup.ts';
import { startEmbeddedPostgres } from '../../cli/src/postgres/embedded-postgres.ts';
import { hashToken } from '../src/platform/tokens.ts';
import { readWhole } from '../test/released/read-whole.ts';
import { workAWeek } from '../test/released/work-a-week.ts';
import { PASSWORD } from '../test/support/api.ts';
import { sql } from '../test/support/database.ts';

/** Worked out anew on each read, so a later release may do better. */
const COMPUTED = ['Network.forecast', 'Network.defaultSettings', 'StockPoint.forecast'];
const STAND_IN = 'not-a-secret';

/** Nothing random stays that could open a door, and nothing lapses, so the day of the test does not matter. */
const WITH_STAND_INS = `
  UPDATE "ApiKey" SET "tokenHash" = '${hashToken(STAND_IN)}', prefix = '${STAND_IN.slice(0, 10)}';
  UPDATE "Invitation" SET "tokenHash" = '${hashToken(STAND_IN)}', "expiresAt" = '2999-01-01' WHERE "acceptedAt" IS NULL;
  UPDATE "ShareLink" SET "tokenHash" = '${hashToken(STAND_IN)}', "expiresAt" = '2999-01-01';
  UPDATE "Webhook" SET secret = 'whsec_${btoa(STAND_IN)}';
  UPDATE "Secret" SET value = '${STAND_IN.repeat(3)}';
  UPDATE "Verification" SET "expiresAt" = '2000-01-01'`;
const SIGNED_OUT = `UPDATE "Session" SET token = id, "expiresAt" = '2000-01-01'`;

const { version } = JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8'));
const folder = fileURLToPath(new URL(`../test/released/data/${version}`, import.meta.url));
if (existsSync(folder)) {
  console.log(`The data of ${version} is already recorded, and stays as it is.`);
  process.exit(0);
}

const scratch = mkdtempSync(join(tmpdir(), 'tideover-release-'));
const postgres = await startEmbeddedPostgres(scratch);
const receiver = createServer((_request, response) => response.end());
const running = [];
try {
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  const databaseUrl = postgres.url;
  const config = readConfig({}, { databaseUrl, port: 0, demo: false, webhookAllowedRanges: ['127.0.0.1'] });
  const server = await startServer({ ...config, workers: 0 });
  running.push(server);
  const worker = await startWorker(config);
  running.push(worker);

  const { owner, ids, queued } = await workAWeek(
    server.url,
    `http://127.0.0.1:${receiver.address().port}/`,
    worker.close,
  );
  await owner.post('/api/auth/sign-in/email', { email: owner.email, password: 'a wrong one' });
  await createResetPath(databaseUrl, owner.email);
  await sql(databaseUrl, WITH_STAND_INS);
  const starts = [
    { __typename: 'Team', id: ids.teamId },
    { __typename: 'Upload', id: ids.uploadId },
  ];
  const read = await readWhole(owner, starts, COMPUTED);
  await sql(databaseUrl, SIGNED_OUT);

  for (const { tablename } of await sql(databaseUrl, `SELECT tablename FROM pg_tables WHERE schemaname = 'public'`)) {
    const [row] = await sql(databaseUrl, `SELECT 1 FROM "${tablename}" LIMIT 1`);
    if (!row) throw new Error(`The table ${tablename} is empty. Use it in test/released/work-a-week.ts.`);
  }

  // The ledger of a period that is still open is worked out anew too.
  const stored = (_key, value) => (value?.isCurrent ? { ...value, ledger: undefined } : value);
  const record = { email: owner.email, password: PASSWORD, token: STAND_IN, ids, queued, starts, ...read };
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'replies.json.gz'), gzipSync(JSON.stringify(record, stored)));
  const rows = await writeBackup(databaseUrl, join(folder, 'backup.gz'));
  console.log(`Recorded ${rows} rows and ${read.replies.length} replies for ${version}.`);
} finally {
  for (const each of running) await each.close();
  receiver.close();
  await postgres.stop();
  rmSync(scratch, { recursive: true, force: true });
}
