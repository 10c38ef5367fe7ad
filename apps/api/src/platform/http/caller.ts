import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { isLoopback, isPublic, type Config } from '../config.ts';
import type { Caller } from '../context.ts';

const PROXY_HEADER = /^(forwarded|via|x-forwarded-.*|x-real-ip|cf-connecting-ip|true-client-ip)$/;
const callers = new WeakMap<IncomingMessage, Caller>();

export function callerOf(config: Config, request: IncomingMessage): Caller {
  const caller = callers.get(request) ?? {
    requestId: /^[\w.-]{1,100}$/.exec(header(request, 'x-request-id'))?.[0] ?? randomUUID(),
    address: addressOf(request, config.trustedProxies),
    isLocal: !isPublic(config) && !cameFromAfar(request),
  };
  callers.set(request, caller);
  return caller;
}

/** A browser sends our cookies along with what any page asks for, so the page must be ours. Programs send no Origin. */
export function hasOwnOrigin({ publicUrl }: Config, request: IncomingMessage): boolean {
  const { origin, host } = request.headers;
  if (origin === undefined) return true;
  if (!URL.canParse(origin)) return false;
  if (publicUrl && origin === new URL(publicUrl).origin) return true;
  return [host, header(request, 'x-forwarded-host')].includes(new URL(origin).host);
}

export function cameOverTls(request: IncomingMessage): boolean {
  return header(request, 'x-forwarded-proto').startsWith('https') || /proto="?https/.test(header(request, 'forwarded'));
}

/** A proxy that adds no header still shows by the name it passes on, or, as nginx does, by speaking HTTP/1.0. */
function cameFromAfar({ headers, httpVersion }: IncomingMessage): boolean {
  const hostname = (headers.host ?? '').replace(/:\d+$/, '').replace(/^\[|\]$/g, '');
  return Object.keys(headers).some((name) => PROXY_HEADER.test(name)) || !isLoopback(hostname) || httpVersion === '1.0';
}

/** Each proxy appends the address it heard from. Whatever stands before the trusted ones, the client wrote. */
function addressOf(request: IncomingMessage, trustedProxies: number): string {
  const forwarded = header(request, 'x-forwarded-for').split(',').filter(Boolean);
  const chain = [...forwarded, request.socket.remoteAddress ?? ''];
  return chain[Math.max(0, chain.length - 1 - trustedProxies)]?.trim() ?? '';
}

function header({ headers }: IncomingMessage, name: string): string {
  return String(headers[name] ?? '');
}
