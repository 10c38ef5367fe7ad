import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import express from 'express';
import { JOB_KINDS } from './job-kinds.ts';
import { seedDemo } from './modules/demo/seed-demo.ts';
import { createAuth } from './platform/auth.ts';
import type { Config } from './platform/config.ts';
import { createContext, type Context } from './platform/context.ts';
import { serveGraphql } from './platform/http/graphql-transports.ts';
import { healthRoutes } from './platform/http/health.ts';
import { webAppRoutes } from './platform/http/web-app.ts';
import { work } from './platform/jobs/work.ts';
import { openServices } from './platform/services.ts';
import { schema } from './schema.ts';

export interface RunningServer {
  url: string;
  close(): Promise<void>;
}

export async function startServer(config: Config): Promise<RunningServer> {
  const server = createServer();
  /** What has been opened so far, to be closed in reverse. */
  const closers: (() => unknown)[] = [];
  async function close(): Promise<void> {
    server.close();
    for (const closer of closers.splice(0).reverse()) await closer();
  }

  try {
    const services = await openServices(config);
    closers.push(services.close, () => server.closeAllConnections());
    if (config.demo) await seedDemo(services);

    // Sessions are tied to the address, and with port 0 that is only known once listening.
    await once(server.listen(config.port, config.host), 'listening');
    const { port } = server.address() as AddressInfo;
    const url = `http://${config.host.includes(':') ? `[${config.host}]` : config.host}:${port}`;
    const origins = [new URL(config.publicUrl ?? url).origin, url, `http://localhost:${port}`];
    const app = express().disable('x-powered-by');
    server.on('request', app);

    const auth = await createAuth(services, origins);
    const contextFor = async (request: IncomingMessage): Promise<Context> =>
      createContext(services, await auth.identify(request.headers));
    const graphql = await serveGraphql({ schema, server, log: services.log, origins, contextFor });
    closers.push(graphql.close);

    app.use(healthRoutes(services));
    app.all('/api/auth/*route', auth.handler);
    app.use(graphql.router);
    if (config.webRoot) app.use(webAppRoutes(config.webRoot));
    if (config.workers > 0) closers.push(work(services, JOB_KINDS).close);
    return { url, close };
  } catch (error) {
    await close();
    throw error;
  }
}
