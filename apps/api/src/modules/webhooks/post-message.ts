import { createHmac, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { type AddressRule, checkedAddresses, RefusedAddressError } from './addresses.ts';

export interface Message {
  id: string;
  url: string;
  secret: string;
  body: string;
}

export interface Outcome {
  statusCode: number | null;
  /** Null when the receiver took the message. */
  failure: string | null;
}

const SECRET_PREFIX = 'whsec_';
const TIMEOUT_SECONDS = 15;

export function newSecret(): string {
  return SECRET_PREFIX + randomBytes(32).toString('base64');
}

/**
 * Sends one message, signed as Standard Webhooks specifies. The connection goes to the very addresses that were
 * checked, so a changed DNS answer cannot steer it, and a redirect counts as a failure instead of being followed.
 */
export async function postMessage(rule: AddressRule, message: Message): Promise<Outcome> {
  const timeout = AbortSignal.timeout(TIMEOUT_SECONDS * 1000);
  try {
    const url = new URL(message.url);
    const addresses = await checkedAddresses(rule, url);
    const request = (url.protocol === 'https:' ? https : http).request(url, {
      method: 'POST',
      headers: signedHeaders(message),
      agent: false,
      signal: timeout,
      lookup: (_host, { all }, answer) =>
        all ? answer(null, addresses) : answer(null, addresses[0]?.address ?? '', addresses[0]?.family),
    });
    const [response] = (await once(request.on('error', () => {}).end(message.body), 'response')) as [IncomingMessage];
    response.destroy();
    return judge(response.statusCode ?? 0);
  } catch (error) {
    if (error instanceof RefusedAddressError) return { statusCode: null, failure: error.message };
    const cause = timeout.aborted ? `no reply in ${TIMEOUT_SECONDS} seconds` : (error as NodeJS.ErrnoException).code;
    return { statusCode: null, failure: `The receiver could not be reached (${cause ?? 'unknown cause'}).` };
  }
}

function signedHeaders({ id, secret, body }: Message): Record<string, string> {
  const timestamp = String(Math.floor(Date.now() / 1000));
  const key = Buffer.from(secret.slice(SECRET_PREFIX.length), 'base64');
  return {
    'content-type': 'application/json',
    'user-agent': 'Tideover',
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': `v1,${createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64')}`,
  };
}

function judge(statusCode: number): Outcome {
  if (statusCode >= 200 && statusCode < 300) return { statusCode, failure: null };
  const advice = statusCode >= 300 && statusCode < 400 ? ' Redirects are not followed: give the final URL.' : '';
  return { statusCode, failure: `The receiver answered ${statusCode}.${advice}` };
}
