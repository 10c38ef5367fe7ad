import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, lchownSync, mkdtempSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export interface Account {
  uid: number;
  gid: number;
}

/**
 * Postgres refuses to run as root. So root runs it as whoever owns the cluster, and
 * gives a cluster of its own to `nobody`. Anyone else runs it as themselves.
 */
export function accountFor(cluster: string): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const { uid, gid } = statSync(cluster);
  if (uid !== 0) return { uid, gid };
  const nobody = { uid: idOfNobody('-u'), gid: idOfNobody('-g') };
  // The top comes last, so that an interrupted handover is done again.
  for (const entry of [...readdirSync(cluster, { recursive: true, encoding: 'utf8' }), '.']) {
    lchownSync(join(cluster, entry), nobody.uid, nobody.gid);
  }
  return nobody;
}

export function canReach(account: Account | undefined, folder: string): boolean {
  if (!account) return true;
  for (let path = realpathSync(folder); ; path = dirname(path)) {
    const { mode, uid, gid } = statSync(path);
    const enterBit = uid === account.uid ? 0o100 : gid === account.gid ? 0o010 : 0o001;
    if (!(mode & enterBit)) return false;
    if (path === dirname(path)) return true;
  }
}

/** A new folder that the account can read but not change: in the data folder if it can get there. */
export function scratchFolder(prefix: string, dataFolder: string, account: Account | undefined): string {
  const parents = [dataFolder, tmpdir(), '/var/tmp'];
  const parent = parents.find((folder) => existsSync(folder) && canReach(account, folder)) ?? '/tmp';
  const folder = mkdtempSync(join(parent, prefix));
  chmodSync(folder, 0o755);
  return folder;
}

function idOfNobody(flag: '-u' | '-g'): number {
  return Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
}
