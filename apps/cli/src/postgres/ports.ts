import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';

/** Resolves to the port if it can be listened on, and to some free one for 0. Rejects as `listen` does. */
export async function freePort(port: number = 0): Promise<number> {
  const server = createServer((socket) => socket.destroy()).listen(port, '127.0.0.1');
  await once(server, 'listening');
  const address = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return address.port;
}

export async function isListening(port: number): Promise<boolean> {
  const socket = connect(port, '127.0.0.1');
  try {
    await once(socket, 'connect');
    return true;
  } catch {
    return false;
  } finally {
    socket.destroy();
  }
}
