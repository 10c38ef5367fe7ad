import { runNode, setUp } from './workspace.js';

setUp();
runNode([
  'node_modules/vitest/vitest.mjs',
  'run',
  '--reporter=default',
  '--reporter=./scripts/skip-reporter.js',
  ...process.argv.slice(2),
]);
