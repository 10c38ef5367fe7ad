import { expect, it } from 'vitest';
import { openLog } from '../../src/platform/log.ts';

function logged(level: string) {
  const err = Object.assign(new Error('Lost it.'), { client: { password: 'on the driver' } });
  err.stack =
    'Error: Lost it.\n at a (/srv/node_modules/pg/client.js:1:1)\n at b (file:///srv/apps/api/dist/server.js:7:3)';
  let line = '';
  openLog(level, { write: (text) => (line = text) }).error({ err }, 'a request failed');
  return JSON.parse(line).err;
}

it('logs a fault’s message and place, nothing that hangs on it, and its stack only for debugging', () => {
  expect(logged('info')).toEqual({ name: 'Error', message: 'Lost it.', at: 'apps/api/dist/server.js:7' });
  expect(logged('debug').stack).toContain('pg/client.js');
});
