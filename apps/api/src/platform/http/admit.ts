import type { IncomingMessage, ServerResponse } from 'node:http';
import { RateLimiterMemory, type RateLimiterRes } from 'rate-limiter-flexible';
import type { Actor, Caller, Context } from '../context.ts';
import { createContext } from '../context.ts';
import type { Services } from '../services.ts';
import { callerOf, hasOwnOrigin } from './caller.ts';
import { HttpRefusal, tooManyRequests } from './http-error.ts';

interface Admission {
  /** Stands in for the header, which a browser cannot set on a WebSocket. */
  authorization?: string;
  /** Where to renew the session's cookie. */
  response?: ServerResponse;
}

export type Admit = (request: IncomingMessage, admission?: Admission) => Promise<Context>;

export interface Identities {
  bySession(request: IncomingMessage, caller: Caller, response?: ServerResponse): Promise<Actor | null>;
  byApiKey(token: string): Promise<Actor | null>;
}

/** The one door for every transport: it checks the origin, finds who is asking, and counts the request. */
export function createAdmit(services: Services, identities: Identities): Admit {
  const { config } = services;
  const rate = new RateLimiterMemory({ points: config.requestsPerMinute, duration: 60 });

  return async (request, { authorization = request.headers.authorization, response } = {}) => {
    if (!hasOwnOrigin(config, request)) {
      throw new HttpRefusal(403, 'FORBIDDEN', 'The request comes from another site. Is TIDEOVER_PUBLIC_URL right?');
    }
    const caller = callerOf(config, request);
    const token = /^Bearer\b\s*(.*)$/i.exec(authorization ?? '')?.[1];
    const actor = await (token === undefined
      ? identities.bySession(request, caller, response)
      : identities.byApiKey(token));

    await rate.consume(actor?.id ?? caller.address).catch(({ msBeforeNext }: RateLimiterRes) => {
      throw tooManyRequests(`You may make ${config.requestsPerMinute} requests a minute.`, msBeforeNext);
    });
    if (token !== undefined && !actor) {
      const message = 'This API key is unknown, expired or revoked.';
      throw new HttpRefusal(401, 'FORBIDDEN', message, { 'www-authenticate': 'Bearer' });
    }
    return createContext(services, actor, caller);
  };
}
