import { spawn, type SpawnOptions, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, chownSync, existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CommandError } from '../errors.ts';
import { type Account, canReach, scratchFolder } from './account.ts';

export const superuser = 'tideover';
const logName = 'postgres.log';

/** A Postgres data directory, and what is needed to run Postgres's programs on it. */
export interface Cluster {
  path: string;
  binaries: string;
  account: Account | undefined;
}

export type Settings = Record<string, string | number>;

/** Fills the empty folder of `cluster`, then moves it to `destination`, so that a half-made one is never used. */
export async function createCluster(cluster: Cluster, password: string, destination: string): Promise<void> {
  const locale = ['--encoding=UTF8', '--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8'];
  const scratch = scratchFolder('tideover-password-', dirname(destination), cluster.account);
  try {
    const passwordFile = join(scratch, 'password');
    writePrivate(cluster, passwordFile, password);
    const args = ['-D', dataPath(cluster), '-U', superuser, '-A', 'scram-sha-256', '--pwfile', passwordFile, ...locale];
    const child = spawn(program(cluster, 'initdb'), args, { ...asOwner(cluster), stdio: ['ignore', 'ignore', 'pipe'] });
    let complaint = '';
    child.stderr.on('data', (text) => (complaint += String(text)));
    const [status] = (await once(child, 'close')) as [number | null];
    if (status !== 0) throw new CommandError(`Cannot create the database: ${complaint.trim().replace(/\s+/g, ' ')}`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  appendFileSync(join(cluster.path, 'postgresql.conf'), "include 'tideover.conf'\n");
  renameSync(cluster.path, destination);
}

export async function startCluster(cluster: Cluster, settings: Settings): Promise<void> {
  const lines = Object.entries(settings).map(([name, value]) => `${name} = '${value}'\n`);
  writePrivate(cluster, join(cluster.path, 'tideover.conf'), `# Rewritten at each start.\n${lines.join('')}`);
  const log = join(cluster.path, logName);
  if (existsSync(log)) renameSync(log, `${log}.old`);
  const args = ['start', '--wait', '--timeout=600', '-D', dataPath(cluster), '-l', logName];
  const [status] = (await once(spawn(program(cluster, 'pg_ctl'), args, asOwner(cluster)), 'exit')) as [number | null];
  if (status !== 0) throw new CommandError(`The database did not start: ${lastComplaint(log)}`);
}

/** Synchronous, so that it also works as the process exits. */
export function stopCluster(cluster: Cluster): void {
  spawnSync(program(cluster, 'pg_ctl'), ['stop', '--mode=fast', '--wait', '-D', dataPath(cluster)], asOwner(cluster));
}

/** After a reboot or in a copied folder, the recorded process id may belong to something else. */
export function forgetProcess(cluster: Cluster): void {
  rmSync(join(cluster.path, 'postmaster.pid'), { force: true });
}

/**
 * The cluster's path as Postgres must spell it. Root's data often lies below a folder that only root may enter.
 * Postgres is started inside the cluster, and on Linux can name it from there without passing through its parents.
 */
function dataPath({ path, account }: Cluster): string {
  if (canReach(account, dirname(path))) return path;
  if (existsSync('/proc/self/cwd')) return '/proc/self/cwd';
  throw new CommandError(`Postgres cannot run as root, and no one else may enter ${path}. Run as an ordinary user.`);
}

function program({ binaries }: Cluster, name: string): string {
  return join(binaries, 'bin', process.platform === 'win32' ? `${name}.exe` : name);
}

function asOwner({ path, account }: Cluster): SpawnOptions {
  // PGPORT and its kin are meant for some other server.
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('PG'));
  const env = { ...Object.fromEntries(inherited), LC_ALL: 'C' };
  return { ...account, cwd: path, env, stdio: 'ignore', windowsHide: true };
}

function writePrivate({ account }: Cluster, path: string, text: string): void {
  rmSync(path, { force: true });
  writeFileSync(path, text, { mode: 0o600, flag: 'wx' });
  if (account) chownSync(path, account.uid, account.gid);
}

function lastComplaint(log: string): string {
  if (!existsSync(log)) return `Postgres could not be run in ${dirname(log)}.`;
  const complaint = [...readFileSync(log, 'utf8').matchAll(/(?:FATAL|PANIC): +(.*)/g)].at(-1)?.[1];
  return `${complaint ?? 'the cause is unknown'} (see ${log}).`;
}
