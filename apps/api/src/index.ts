export { ConfigError, readConfig, type Config } from './platform/config.ts';
export { startServer, type RunningServer } from './server.ts';
export { startWorker } from './worker.ts';
