import type { IncomingHttpHeaders } from 'node:http';
import { betterAuth } from 'better-auth';
import { prismaAdapter } from 'better-auth/adapters/prisma';
import { fromNodeHeaders, toNodeHandler } from 'better-auth/node';
import type { Actor } from './context.ts';
import type { Services } from './services.ts';
import { newToken } from './tokens.ts';

export interface Auth {
  /** Serves `/api/auth/*`. */
  handler: ReturnType<typeof toNodeHandler>;
  identify(headers: IncomingHttpHeaders): Promise<Actor | null>;
}

/** `origins` are the addresses under which the web app is reached, the main one first. */
export async function createAuth(services: Services, origins: string[]): Promise<Auth> {
  const auth = betterAuth({
    baseURL: origins[0],
    trustedOrigins: origins,
    secret: await sharedSecret(services, 'sessions'),
    database: prismaAdapter(services.prisma, { provider: 'postgresql' }),
    emailAndPassword: { enabled: true },
    advanced: { cookiePrefix: 'tideover' },
    rateLimit: { enabled: false },
    telemetry: { enabled: false },
    logger: { log: (level, message) => services.log[level === 'error' ? 'warn' : 'debug'](message) },
  });
  return {
    handler: toNodeHandler(auth),
    async identify(headers) {
      const session = await auth.api.getSession({ headers: fromNodeHeaders(headers) });
      return session && { id: session.user.id, name: session.user.name };
    },
  };
}

export async function sharedSecret({ prisma }: Services, name: string): Promise<string> {
  await prisma.secret.createMany({ data: { name, value: newToken() }, skipDuplicates: true });
  return (await prisma.secret.findUniqueOrThrow({ where: { name } })).value;
}
