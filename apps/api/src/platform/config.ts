import { isIP } from 'node:net';

export interface Config {
  databaseUrl: string;
  /** Absent: the queue lives in Postgres. */
  redisUrl?: string;
  host: string;
  /** 0 takes any free port. */
  port: number;
  /** Where users reach the server, when that is not `host` and `port`. */
  publicUrl?: string;
  demo: boolean;
  /** Jobs that this process runs at once. */
  workers: number;
  /** The web app's exported files. Absent: only the API is served. */
  webRoot?: string;
  /** A MapLibre style for street maps. */
  mapStyleUrl?: string;
  /** Other hosts that the style loads tiles or fonts from. */
  mapOrigins: string[];
  /** Absent: no mail is sent. */
  smtpUrl?: string;
  mailFrom?: string;
  logLevel: string;
  /** How many proxies stand before the server. Only then is X-Forwarded-For believed. */
  trustedProxies: number;
  requestsPerMinute: number;
  jobMemoryMb: number;
  /** Private addresses and ranges that webhooks may go to. */
  webhookAllowedRanges: string[];
}

export class ConfigError extends Error {}

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'];
const WEB = ['http', 'https'];

export function readConfig(env: NodeJS.ProcessEnv, overrides: Partial<Config> = {}): Config {
  const databaseUrl = overrides.databaseUrl ?? env.DATABASE_URL;
  if (!databaseUrl) throw new ConfigError('Set DATABASE_URL to the Postgres database.');
  // Not parsed as a URL, since the form for a Unix socket is not one.
  if (!/^postgres(ql)?:\/\//.test(databaseUrl)) throw new ConfigError('DATABASE_URL must start with postgresql://.');

  function read(name: string, isValid: (value: string) => boolean, expected: string): string | undefined {
    const value = env[name] || undefined;
    // The value may hold a password, so the message leaves it out.
    if (value && !isValid(value)) throw new ConfigError(`${name} must be ${expected}.`);
    return value;
  }
  const url = (name: string, schemes: string[]): string | undefined =>
    read(name, (value) => isUrl(value, schemes), `a URL that starts with ${schemes.join(':// or ')}://`);
  const count = (name: string, least: number, usual: number): number =>
    Number(read(name, (value) => /^\d+$/.test(value) && +value >= least, `a whole number from ${least}`) ?? usual);
  const list = (name: string, isValid: (item: string) => boolean, items: string): string[] =>
    split(read(name, (value) => split(value).every(isValid), `${items}, separated by commas`) ?? '');

  const given = Object.fromEntries(Object.entries(overrides).filter(([, value]) => value !== undefined));
  const config = {
    databaseUrl,
    redisUrl: url('REDIS_URL', ['redis', 'rediss']),
    host: '127.0.0.1',
    port: 4000,
    publicUrl: url('TIDEOVER_PUBLIC_URL', WEB),
    demo: true,
    workers: 1,
    mapStyleUrl: url('TIDEOVER_MAP_STYLE_URL', WEB),
    mapOrigins: list('TIDEOVER_MAP_ORIGINS', (item) => isUrl(item, WEB), 'URLs'),
    smtpUrl: url('SMTP_URL', ['smtp', 'smtps']),
    mailFrom: read('TIDEOVER_MAIL_FROM', (value) => /.@./.test(value), 'an e-mail address'),
    trustedProxies: count('TIDEOVER_TRUSTED_PROXIES', 0, 0),
    requestsPerMinute: count('TIDEOVER_REQUESTS_PER_MINUTE', 1, 3000),
    jobMemoryMb: count('TIDEOVER_JOB_MEMORY_MB', 1, 3072),
    webhookAllowedRanges: list('TIDEOVER_WEBHOOK_ALLOW', isRange, 'IP addresses or ranges such as 10.1.0.0/16'),
    ...given,
  };
  const level = read('TIDEOVER_LOG_LEVEL', (value) => LOG_LEVELS.includes(value), `one of ${LOG_LEVELS.join(', ')}`);
  return { logLevel: level ?? (isPublic(config) ? 'info' : 'warn'), ...config };
}

/** Whether the server is meant to be reached from other machines. */
export function isPublic({ host, publicUrl }: Pick<Config, 'host' | 'publicUrl'>): boolean {
  return publicUrl !== undefined || !isLoopback(host);
}

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d+){3}|::1)$/i.test(host);
}

function split(list: string): string[] {
  return list.split(/[\s,]+/).filter(Boolean);
}

function isUrl(text: string, schemes: string[]): boolean {
  return URL.canParse(text) && schemes.includes(new URL(text).protocol.slice(0, -1));
}

function isRange(text: string): boolean {
  const [, address = '', bits = '0'] = /^([^/]+)(?:\/(\d+))?$/.exec(text) ?? [];
  return isIP(address) !== 0 && Number(bits) <= (isIP(address) === 4 ? 32 : 128);
}
