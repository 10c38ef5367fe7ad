import { fromNodeHeaders } from 'better-auth/node';
import express, { type Router } from 'express';
import { setCookies, type Auth } from '../../platform/auth.ts';
import type { Context } from '../../platform/context.ts';
import type { Admit } from '../../platform/http/admit.ts';
import { HttpRefusal } from '../../platform/http/http-error.ts';
import { LIMITS } from '../../platform/limits.ts';
import { nameSchema, requireStorable, validate } from '../../platform/validate.ts';
import { isDemoAddress, isDemoOpen } from '../demo/accounts.ts';
import { limitAttempts } from './limit-attempts.ts';
import { ifMaySignUp } from './sign-up-rules.ts';

type Body = Record<string, unknown>;

/** Serves `/api/auth/*`: this server's rules first, then Better Auth. */
export function accountRoutes(auth: Auth, admit: Admit): Router {
  const readBody = express.json({ limit: LIMITS.smallBodyBytes });
  // Only plain paths match, so that the rules and Better Auth cannot read one path in two ways.
  return express.Router().all(/^\/api\/auth(?:\/[\w-]+)+$/, readBody, async (request, response) => {
    const ctx = await admit(request);
    const body = (request.body ?? {}) as Body;
    requireStorable(body);
    const path = request.path + new URL(request.url, 'http://host').search;
    const forward = (): Promise<Response> => auth.handle(request.method, path, fromNodeHeaders(request.headers), body);
    const reply = await applyRules(ctx, request.path.slice('/api/auth'.length), body, forward);

    response.status(reply.status).set({ ...Object.fromEntries(reply.headers), 'cache-control': 'no-store' });
    setCookies(request, response, reply.headers);
    response.end(await reply.text());
  });
}

function applyRules(ctx: Context, route: string, body: Body, forward: () => Promise<Response>): Promise<Response> {
  const email = typeof body.email === 'string' ? body.email.trim().toLowerCase() : '';
  if (route === '/sign-up/email' || (route === '/update-user' && 'name' in body)) validate(nameSchema, body.name);
  switch (route) {
    case '/sign-up/email':
      return ifMaySignUp(ctx, email, body.token, forward);
    case '/sign-in/email':
      if (isDemoAddress(email) && !isDemoOpen(ctx.services.config, ctx.caller)) {
        throw new HttpRefusal(403, 'FORBIDDEN', 'Demo accounts work only on the machine that runs the demo.');
      }
      return limitAttempts(ctx, email, forward);
    case '/request-password-reset':
      if (!ctx.services.config.smtpUrl) {
        throw new HttpRefusal(403, 'FORBIDDEN', 'This server sends no mail. Ask its operator for a reset link.');
      }
      return limitAttempts(ctx, `reset ${email}`, forward, () => true);
    case '/change-password':
    case '/verify-password':
      return limitAttempts(ctx, ctx.actor?.id ?? '', forward);
    default:
      return forward();
  }
}
