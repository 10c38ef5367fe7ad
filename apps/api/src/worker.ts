import { startBackgroundWork } from './background.ts';
import { queueMessages } from './modules/webhooks/queue-messages.ts';
import type { Config } from './platform/config.ts';
import { listen } from './platform/http/listener.ts';
import { openAll } from './platform/open-all.ts';
import { openServices } from './platform/services.ts';

/** With `listen`, it answers for its health and metrics on the configured port. */
export function startWorker(
  config: Config,
  options: { listen?: boolean } = {},
): Promise<{ url?: string; close(): Promise<void> }> {
  return openAll(async (onClose) => {
    const services = await openServices(config, queueMessages);
    onClose(services.close);
    const listener = options.listen ? await listen(services) : undefined;
    listener?.serve();
    onClose(() => listener?.close());
    onClose(startBackgroundWork(services).close);
    return { url: listener?.url };
  });
}
