export { ConfigError, readConfig, type Config } from './platform/config.ts';
export { startServer, type RunningServer } from './server.ts';
export { startWorker } from './worker.ts';
export { createResetPath } from './modules/accounts/reset-link.ts';
