import type { IncomingMessage, ServerResponse } from 'node:http';
import { betterAuth } from 'better-auth';
import { prismaAdapter } from 'better-auth/adapters/prisma';
import { fromNodeHeaders } from 'better-auth/node';
import { createContext, type Actor } from './context.ts';
import { cameOverTls } from './http/caller.ts';
import { sendMail } from './mail.ts';
import type { Services } from './services.ts';
import { hashToken, newToken } from './tokens.ts';

export const RESET_SECONDS = 3600;
/** A session ends after a week without use. It is renewed at most once a day. */
const SESSION_SECONDS = { expiresIn: 7 * 86_400, updateAge: 86_400 };

export function resetPath(token: string): string {
  return `/reset-password?token=${token}`;
}

export interface Auth {
  /** Answers a request to `/api/auth/*` whose origin has been checked. */
  handle(method: string, path: string, headers: Headers, body: object): Promise<Response>;
  /** Given the response, a session in use is renewed, and its cookie with it. */
  identify(request: IncomingMessage, response?: ServerResponse): Promise<(Actor & { email: string }) | null>;
}

/** `origin` is where users reach the web app. */
export async function createAuth(services: Services, origin: string): Promise<Auth> {
  const auth = betterAuth({
    baseURL: origin,
    secret: await sharedSecret(services, 'sessions'),
    database: prismaAdapter(services.prisma, { provider: 'postgresql' }),
    emailAndPassword: {
      enabled: true,
      resetPasswordTokenExpiresIn: RESET_SECONDS,
      revokeSessionsOnPasswordReset: true,
      sendResetPassword: async ({ user, token }) =>
        sendMail(createContext(services, null), {
          to: user.email,
          subject: 'Choose a new Tideover password',
          text: 'This link works once, for an hour. If you did not ask for it, your password stays as it is.',
          path: resetPath(token),
        }),
    },
    session: SESSION_SECONDS,
    verification: { storeIdentifier: { hash: async (identifier) => hashToken(identifier) } },
    advanced: { cookiePrefix: 'tideover' },
    rateLimit: { enabled: false },
    telemetry: { enabled: false },
    logger: { log: (level, message) => services.log[level === 'error' ? 'warn' : 'debug'](message) },
  });
  return {
    handle(method, path, headers, body) {
      headers.set('origin', origin);
      headers.set('content-type', 'application/json');
      const content = method === 'POST' ? JSON.stringify(body) : undefined;
      return auth.handler(new Request(origin + path, { method, headers, body: content }));
    },
    async identify(request, response) {
      const { response: found, headers } = await auth.api.getSession({
        headers: fromNodeHeaders(request.headers),
        query: { disableRefresh: !response },
        returnHeaders: true,
      });
      if (found && response) setCookies(request, response, headers);
      return found && { ...found.user, sessionId: found.session.id };
    },
  };
}

/** Passes on Better Auth's cookies, which are `Secure` also where only a proxy knows of TLS. */
export function setCookies(request: IncomingMessage, response: ServerResponse, from: Headers): void {
  const secured = (cookie: string): string =>
    cameOverTls(request) && !/; secure/i.test(cookie) ? `${cookie}; Secure` : cookie;
  response.setHeader('set-cookie', from.getSetCookie().map(secured));
}

export async function sharedSecret({ prisma }: Services, name: string): Promise<string> {
  await prisma.secret.createMany({ data: { name, value: newToken() }, skipDuplicates: true });
  return (await prisma.secret.findUniqueOrThrow({ where: { name } })).value;
}
