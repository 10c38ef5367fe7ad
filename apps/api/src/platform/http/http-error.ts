import type { ErrorRequestHandler } from 'express';
import { FAULT } from '../graphql/mask-error.ts';
import { Refusal, type ErrorCode } from '../refusal.ts';
import type { Services } from '../services.ts';
import { callerOf } from './caller.ts';

const STATUS: Record<ErrorCode, number> = {
  INVALID: 400,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  LIMIT_EXCEEDED: 413,
};

/** A refusal of the whole request, before any resolver runs. */
export class HttpRefusal extends Refusal {
  constructor(
    readonly status: number,
    code: ErrorCode,
    message: string,
    readonly headers: Record<string, string> = {},
  ) {
    super([{ code, message }]);
  }
}

export function tooManyRequests(message: string, waitMs: number): HttpRefusal {
  const seconds = Math.max(1, Math.ceil(waitMs / 1000));
  const wait = seconds > 90 ? `${Math.ceil(seconds / 60)} minutes` : `${seconds} seconds`;
  return new HttpRefusal(429, 'LIMIT_EXCEEDED', `${message} Try again in ${wait}.`, { 'retry-after': String(seconds) });
}

/** Answers in GraphQL's shape, or under /api/auth in that of the session routes, and never with a stack. */
export function answerErrors({ config, log }: Services): ErrorRequestHandler {
  // Express knows an error handler by its four parameters.
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  return (error: unknown, request, response, _next) => {
    const refusal = asRefusal(error);
    if (!refusal) log.error({ err: error, requestId: callerOf(config, request).requestId }, 'a request failed');
    if (response.headersSent) return void response.destroy();
    const { message } = refusal ?? FAULT;
    const { code } = refusal?.errors[0] ?? FAULT.extensions;
    response.status(refusal?.status ?? 500).set(refusal?.headers ?? {});
    response.json(
      request.path.startsWith('/api/') ? { code, message } : { errors: [{ message, extensions: { code } }] },
    );
  };
}

function asRefusal(error: unknown): HttpRefusal | undefined {
  if (error instanceof HttpRefusal) return error;
  if (error instanceof Refusal) {
    const code = error.errors[0]?.code ?? 'INVALID';
    return new HttpRefusal(STATUS[code], code, error.message);
  }
  const { status = 500, type, limit = 0 } = error as { status?: number; type?: string; limit?: number };
  if (status === 413)
    return new HttpRefusal(413, 'LIMIT_EXCEEDED', `The request is larger than ${limit / 2 ** 20} MB.`);
  if (status >= 500) return undefined;
  const message = type === 'entity.parse.failed' ? 'The body is not valid JSON.' : 'The request is malformed.';
  return new HttpRefusal(status, 'INVALID', message);
}
