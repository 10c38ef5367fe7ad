import { once } from 'node:events';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import compression from 'compression';
import express, { type RequestHandler, type Router } from 'express';
import type { Services } from '../services.ts';
import { callerOf } from './caller.ts';
import { healthRoutes } from './health.ts';
import { answerErrors } from './http-error.ts';
import { securityHeaders } from './security-headers.ts';

const DRAIN_MS = 20_000;
const ROUTES = ['/graphql', '/api/auth', '/healthz', '/readyz', '/metrics'];

export interface Listener {
  server: Server;
  url: string;
  /** Requests wait until this is called. */
  serve(...routers: Router[]): void;
  /** Takes no more connections, and waits for the requests in hand. Streams stay open. */
  drain(): Promise<void>;
  close(): void;
}

/** Opens the port, with what every process answers: health, metrics, logs and errors. */
export async function listen(services: Services): Promise<Listener> {
  const { host, port } = services.config;
  const app = express().disable('x-powered-by');
  const inHand = new Set<ServerResponse>();
  let open = (): void => undefined;
  const opened = new Promise<void>((resolve) => (open = resolve));

  // Longer than a proxy keeps an idle connection, so that it never sends into one being closed.
  const server = createServer({ keepAliveTimeout: 125_000 }, (request, response) => {
    if (!server.listening) response.setHeader('connection', 'close');
    if (!request.headers.accept?.includes('text/event-stream')) inHand.add(response);
    response.on('close', () => inHand.delete(response));
    void opened.then(() => void app(request, response));
  });
  await once(server.listen(port, host), 'listening');

  return {
    server,
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    serve(...routers) {
      // On one machine, compressing costs more time than it saves.
      const filter: typeof compression.filter = (request, response) =>
        !callerOf(services.config, request).isLocal && compression.filter(request, response);
      app.use(observe(services), securityHeaders(services.config), compression({ filter }), healthRoutes(services));
      app.use(...routers, answerErrors(services));
      open();
    },
    async drain() {
      server.close();
      for (const end = Date.now() + DRAIN_MS; inHand.size > 0 && Date.now() < end;) await sleep(20);
    },
    close: () => server.close().closeAllConnections(),
  };
}

function observe({ config, log, metrics }: Services): RequestHandler {
  return (request, response, next) => {
    const { requestId } = callerOf(config, request);
    // The query string is left out, since an invitation's token travels in it.
    const { method, path } = request;
    const route = ROUTES.find((prefix) => path.startsWith(prefix)) ?? 'other';
    const startedAt = performance.now();
    response.setHeader('x-request-id', requestId);
    response.on('close', () => {
      const ms = performance.now() - startedAt;
      const { statusCode: status, locals } = response;
      const isStream = request.headers.accept === 'text/event-stream';
      if (!isStream) metrics.requestSeconds.observe({ route, status }, ms / 1000);
      const level = route === '/graphql' || route === '/api/auth' ? 'info' : 'debug';
      log[level]({ requestId, method, path, status, ms: Math.round(ms), ...locals }, 'request');
    });
    next();
  };
}
