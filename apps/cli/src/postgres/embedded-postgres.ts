import { randomBytes } from 'node:crypto';
import { accessSync, chmodSync, constants, existsSync, mkdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CommandError, messageOf } from '../errors.ts';
import { fileCause } from '../files.ts';
import { warn } from '../terminal/output.ts';
import { type Access, databaseUrl, isRunning, readAccess, saveAccess } from './access.ts';
import { accountFor } from './account.ts';
import { removeIfCopy, usableBinaries } from './binaries.ts';
import { type Cluster, createCluster, forgetProcess, type Settings, startCluster, stopCluster } from './cluster.ts';
import { folderId, lockFolder } from './folder-lock.ts';
import { freePort, isListening } from './ports.ts';

export interface EmbeddedPostgres {
  url: string;
  stop(): Promise<void>;
}

const watchMs = 2000;

/** Runs Postgres on loopback, with its data in the folder, which is created if need be. */
export async function startEmbeddedPostgres(dataFolder: string, extra: Settings = {}): Promise<EmbeddedPostgres> {
  const folder = resolve(dataFolder);
  makeFolder(folder);
  const unlock = await lockFolder(folder);
  try {
    const { cluster, access } = await prepare(folder);
    const settings = { ...baseSettings, ...extra, port: access.port, cluster_name: folderId(folder) };
    const stop = await keepRunning(cluster, settings, access.port);
    return { url: databaseUrl(access), stop: () => stop().finally(unlock) };
  } catch (error) {
    unlock();
    throw error;
  }
}

/** The address of the folder's database, if some process is running it now. */
export async function runningDatabaseUrl(folder: string): Promise<string | undefined> {
  const access = readAccess(folder);
  return access && (await isRunning(folder, access)) ? databaseUrl(access) : undefined;
}

/** For commands that work beside a server: its DATABASE_URL, or the database that it runs in the folder. */
export async function servedDatabaseUrl(folder: string): Promise<string> {
  const url = process.env.DATABASE_URL || (await runningDatabaseUrl(folder));
  if (!url) throw new CommandError(`Set DATABASE_URL, or start \`tideover serve\` on ${folder} first.`);
  return url;
}

export function hasDatabase(folder: string): boolean {
  return existsSync(join(folder, 'postgres'));
}

const baseSettings: Settings = {
  listen_addresses: '127.0.0.1',
  unix_socket_directories: '',
  timezone: 'UTC',
  jit: 'off',
  random_page_cost: 1.1,
  work_mem: '16MB',
  log_checkpoints: 'off',
  log_min_error_statement: 'panic',
};

export function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.R_OK | constants.W_OK);
  } catch (error) {
    const isFile = (error as NodeJS.ErrnoException).code === 'EEXIST';
    throw new CommandError(`Cannot keep data in ${folder}: ${isFile ? 'it is a file' : fileCause(error)}.`);
  }
}

/** Leaves a cluster that exists and is not running, whatever the last process left behind. */
async function prepare(folder: string): Promise<{ cluster: Cluster; access: Access }> {
  const path = join(folder, 'postgres');
  const previous = readAccess(folder);
  const isNew = !hasDatabase(folder);
  if (!isNew && !previous) throw new CommandError(`${folder} has a postgres folder but no access.json to open it.`);

  const draft = `${path}.new`;
  rmSync(draft, { recursive: true, force: true });
  if (isNew) mkdirSync(draft, { mode: 0o700 });
  const account = accountFor(isNew ? draft : path);
  const cluster = { path, account, binaries: usableBinaries(folder, account) };
  try {
    if (previous && (await isRunning(folder, previous))) stopCluster(cluster);
    if (previous?.folderId === folderId(folder)) removeIfCopy(previous.binaries);
    const access = {
      password: previous?.password ?? randomBytes(24).toString('hex'),
      // The same port lets workers in other processes find the database again after a restart.
      port: await freePort(previous?.port).catch(() => freePort()),
      folderId: folderId(folder),
      binaries: cluster.binaries,
    };
    saveAccess(folder, access);
    if (isNew) await createCluster({ ...cluster, path: draft }, access.password, path);
    // Postgres refuses a folder that others may read, which is how a copy often arrives.
    chmodSync(path, 0o700);
    return { cluster, access };
  } catch (error) {
    removeIfCopy(cluster.binaries);
    throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

/** Starts Postgres, and starts it again if it dies. Returns the function that stops it for good. */
async function keepRunning(cluster: Cluster, settings: Settings, port: number): Promise<() => Promise<void>> {
  const start = (): Promise<void> => {
    forgetProcess(cluster);
    return startCluster(cluster, settings);
  };
  const shutDown = (): void => {
    process.off('exit', shutDown);
    stopCluster(cluster);
    removeIfCopy(cluster.binaries);
  };
  process.on('exit', shutDown);
  await start().catch((error: unknown) => {
    shutDown();
    throw error;
  });

  let check: Promise<void> | undefined;
  const timer = setInterval(() => {
    check ??= isListening(port)
      .then((alive) => (alive ? undefined : start()))
      .catch((error: unknown) => warn(messageOf(error)))
      .finally(() => (check = undefined));
  }, watchMs).unref();

  return async () => {
    clearInterval(timer);
    await check;
    shutDown();
  };
}
