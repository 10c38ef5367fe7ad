import { Webhook } from 'standardwebhooks';
import { describe, expect, it } from 'vitest';
import { addressRule, checkedAddresses, mayReach } from '../../src/modules/webhooks/addresses.ts';
import { newSecret, postMessage } from '../../src/modules/webhooks/post-message.ts';
import { startReceiver } from './receiver.ts';

const answers = (...addresses: string[]) => addresses.map((address) => ({ address, family: 4 }));
const message = (url: string) => ({ id: 'm1', url, secret: newSecret(), body: '{"name":"Café"}' });

// Nothing here opens a connection or asks a name server.
describe('the address check', () => {
  const rule = addressRule([], async () => answers('1.2.3.4', '10.0.0.1'));

  // prettier-ignore
  it.each([
    '0.0.0.0', '10.1.2.3', '100.64.0.1', '127.0.0.1', '169.254.1.1', '172.31.255.255', '192.168.0.1', '224.0.0.1',
    '255.255.255.255', '::', '::1', '::ffff:10.0.0.1', '64:ff9b::a00:1', '2002:a00:1::', 'fd00::1', 'fe80::1', 'ff02::1',
  ])('refuses %s', (address) => expect(mayReach(rule, address)).toBe(false));

  it.each(['1.2.3.4', '172.32.0.1', '100.128.0.1', '2a00::1'])('lets %s through', (address) =>
    expect(mayReach(rule, address)).toBe(true),
  );

  it('allows only the ranges that the operator lists', () => {
    const lenient = addressRule(['10.1.0.0/16', '::1']);
    expect(['10.1.2.3', '10.2.0.1', '::1'].map((address) => mayReach(lenient, address))).toEqual([true, false, true]);
  });

  it.each(['http://2130706433', 'http://0x7f.1', 'http://[::ffff:7f00:1]', 'http://partly-private.test'])(
    'sees through %s',
    (url) => expect(checkedAddresses(rule, new URL(url))).rejects.toThrow('private address'),
  );
});

describe('sending', () => {
  it("passes the Standard Webhooks library's verification", async () => {
    const { url, received } = await startReceiver();
    const sent = message(url);
    expect(await postMessage(addressRule(['127.0.0.1']), sent)).toEqual({ statusCode: 204, failure: null });
    expect(new Webhook(sent.secret).verify(received[0].body, received[0].headers)).toEqual({ name: 'Café' });
  });

  it('sends nothing to loopback unless it is allowed', async () => {
    const { url, received } = await startReceiver();
    expect((await postMessage(addressRule([]), message(url))).failure).toContain('private address');
    expect(received).toEqual([]);
  });

  it('does not follow a redirect', async () => {
    const target = await startReceiver();
    const { url } = await startReceiver([307], { location: target.url });
    expect((await postMessage(addressRule(['127.0.0.1']), message(url))).failure).toContain('not followed');
    expect(target.received).toEqual([]);
  });

  it('connects to the answer it checked, and checks again when the answer changes', async () => {
    const { port, received } = await startReceiver();
    const changing = ['127.0.0.1', '127.0.0.2'];
    const rule = addressRule(['127.0.0.1'], async () => answers(changing.shift()!));
    const sent = message(`http://localhost:${port}`);
    expect((await postMessage(rule, sent)).failure).toBeNull();
    expect((await postMessage(rule, sent)).failure).toContain('private address');
    expect(received).toHaveLength(1);
  });
});
