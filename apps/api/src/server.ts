import { startBackgroundWork } from './background.ts';
import { identities } from './modules/accounts/identities.ts';
import { accountRoutes } from './modules/accounts/routes.ts';
import { firstOwnerToken } from './modules/accounts/sign-up-rules.ts';
import { seedDemo } from './modules/demo/seed-demo.ts';
import { queueMessages } from './modules/webhooks/queue-messages.ts';
import { exportRoutes } from './modules/exports/routes.ts';
import { uploadRoutes } from './modules/imports/routes.ts';
import { createAuth } from './platform/auth.ts';
import { isPublic, type Config } from './platform/config.ts';
import { createAdmit } from './platform/http/admit.ts';
import { explorerRoutes } from './platform/http/explorer.ts';
import { graphqlOverHttp } from './platform/http/graphql-over-http.ts';
import { graphqlOverSockets } from './platform/http/graphql-over-sockets.ts';
import { listen } from './platform/http/listener.ts';
import { webAppRoutes } from './platform/http/web-app.ts';
import { openAll } from './platform/open-all.ts';
import { openServices } from './platform/services.ts';
import { schema } from './schema.ts';

export interface RunningServer {
  url: string;
  /** Where the first account is made, on a public server that has none. */
  firstOwnerUrl?: string;
  /** Answers the requests in hand, and hands running jobs back to the queue. */
  close(): Promise<void>;
}

export function startServer(config: Config): Promise<RunningServer> {
  return openAll(async (onClose) => {
    const services = await openServices(config, queueMessages);
    onClose(services.close);
    // Sessions are tied to the address, and with port 0 that is only known once listening.
    const listener = await listen(services);
    onClose(listener.close);
    const { origin } = new URL(config.publicUrl ?? listener.url);
    services.origin = origin;
    if (config.demo && !isPublic(config)) await seedDemo(services);

    const auth = await createAuth(services, origin);
    const admit = createAdmit(services, identities(services, auth));
    onClose(graphqlOverSockets(services, listener.server, schema, admit).close);
    listener.serve(
      accountRoutes(auth, admit),
      uploadRoutes(admit),
      exportRoutes(admit),
      explorerRoutes(),
      await graphqlOverHttp(schema, admit),
      ...(config.webRoot ? [webAppRoutes(config.webRoot)] : []),
    );
    const background = config.workers > 0 ? startBackgroundWork(services) : undefined;
    onClose(() => Promise.all([listener.drain(), background?.close()]));

    const token = isPublic(config) ? await firstOwnerToken(services) : undefined;
    return { url: listener.url, firstOwnerUrl: token && `${origin}/sign-up?token=${token}` };
  });
}
