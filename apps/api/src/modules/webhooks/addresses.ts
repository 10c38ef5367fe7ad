import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import { BlockList, isIP } from 'node:net';

export type Resolve = (hostname: string) => Promise<LookupAddress[]>;

/** Which addresses webhooks may go to: public ones, and the private ranges that the operator lists. */
export interface AddressRule {
  allowed: BlockList;
  resolve: Resolve;
}

export class RefusedAddressError extends Error {}

/** From IANA's registries of special-purpose addresses (RFC 6890), with multicast. */
// prettier-ignore
const notPublic = ranges([
  '0.0.0.0/8', '10.0.0.0/8', '100.64.0.0/10', '127.0.0.0/8', '169.254.0.0/16', '172.16.0.0/12', '192.0.0.0/24',
  '192.0.2.0/24', '192.88.99.0/24', '192.168.0.0/16', '198.18.0.0/15', '198.51.100.0/24', '203.0.113.0/24',
  '224.0.0.0/3', '2001::/23', '2001:db8::/32', '2002::/16', '3fff::/20',
]);
/** Outside it lie loopback, link-local and unique local, and the forms that wrap an IPv4 address. */
const globalUnicast = ranges(['2000::/3']);

export function addressRule(allowedRanges: string[], resolve: Resolve = systemResolve): AddressRule {
  return { allowed: ranges(allowedRanges), resolve };
}

export function mayReach(rule: AddressRule, address: string): boolean {
  const family = familyOf(address);
  if (rule.allowed.check(address, family)) return true;
  return !notPublic.check(address, family) && (family === 'ipv4' || globalUnicast.check(address, family));
}

/** The addresses of the URL's host, if all of them may be reached. Connect to these and no others. */
export async function checkedAddresses(rule: AddressRule, url: URL): Promise<LookupAddress[]> {
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const addresses = isIP(host) ? [{ address: host, family: isIP(host) }] : await rule.resolve(host);
  if (addresses.every(({ address }) => mayReach(rule, address))) return addresses;
  throw new RefusedAddressError(`${host} is a private address, which this server's operator has not allowed.`);
}

function systemResolve(hostname: string): Promise<LookupAddress[]> {
  return lookup(hostname, { all: true });
}

function ranges(list: string[]): BlockList {
  const result = new BlockList();
  for (const range of list) {
    const [address = '', bits] = range.split('/');
    if (bits) result.addSubnet(address, Number(bits), familyOf(address));
    else result.addAddress(address, familyOf(address));
  }
  return result;
}

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return isIP(address) === 4 ? 'ipv4' : 'ipv6';
}
