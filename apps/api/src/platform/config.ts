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
  logLevel: string;
}

export class ConfigError extends Error {}

export function readConfig(env: NodeJS.ProcessEnv, overrides: Partial<Config> = {}): Config {
  const databaseUrl = overrides.databaseUrl ?? env.DATABASE_URL;
  if (!databaseUrl) throw new ConfigError('Set DATABASE_URL to the Postgres database.');
  return {
    databaseUrl,
    redisUrl: overrides.redisUrl ?? readUrl(env, 'REDIS_URL'),
    host: overrides.host ?? '127.0.0.1',
    port: overrides.port ?? 4000,
    publicUrl: overrides.publicUrl ?? readUrl(env, 'TIDEOVER_PUBLIC_URL'),
    demo: overrides.demo ?? true,
    workers: overrides.workers ?? 1,
    webRoot: overrides.webRoot,
    mapStyleUrl: overrides.mapStyleUrl ?? readUrl(env, 'TIDEOVER_MAP_STYLE_URL'),
    logLevel: overrides.logLevel ?? env.TIDEOVER_LOG_LEVEL ?? 'warn',
  };
}

function readUrl(env: NodeJS.ProcessEnv, name: string): string | undefined {
  const value = env[name];
  if (!value) return undefined;
  // The value may hold a password, so the message leaves it out.
  if (!URL.canParse(value)) throw new ConfigError(`${name} is not a URL.`);
  return value;
}
