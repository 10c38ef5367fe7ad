import { once } from 'node:events';
import { closeSync, constants, openSync, statSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { CommandError } from '../errors.ts';

/** The same under every path that leads to the folder, and different for a copy of it. */
export function folderId(folder: string): string {
  const { dev, ino } = statSync(folder, { bigint: true });
  return `tideover-${dev}-${ino}`;
}

/**
 * Takes a lock that the operating system drops when this process ends, however it ends,
 * so there is never a stale lock to guess about. Returns the function that releases it.
 */
export async function lockFolder(folder: string): Promise<() => void> {
  try {
    return process.platform === 'darwin' ? lockFile(join(folder, 'lock')) : await lockName(folderId(folder));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== 'EADDRINUSE' && code !== 'EAGAIN') throw error;
    throw new CommandError(`Another tideover is using ${folder}. Stop it, or choose another folder with --data.`);
  }
}

function lockFile(path: string): () => void {
  const O_EXLOCK = 0x20;
  const file = openSync(path, constants.O_CREAT | constants.O_RDWR | constants.O_NONBLOCK | O_EXLOCK);
  return () => closeSync(file);
}

/** A named pipe on Windows, an abstract socket on Linux. */
async function lockName(name: string): Promise<() => void> {
  const server = createServer((socket) => socket.destroy()).unref();
  await once(server.listen(process.platform === 'win32' ? `\\\\.\\pipe\\${name}` : `\0${name}`), 'listening');
  return () => server.close();
}
