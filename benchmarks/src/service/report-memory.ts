// Loaded into the server before it starts. It answers any message with the process's peak memory in kilobytes.
import { isMainThread } from 'node:worker_threads';

if (isMainThread) {
  process.on('message', () => process.send?.(process.resourceUsage().maxRSS));
  process.channel?.unref();
}
