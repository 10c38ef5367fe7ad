// Serves the product, rebuilding on each change. The server restarts by itself; reload the page to see a web change.
import { spawn } from 'node:child_process';
import { root, setUp, turbo } from './workspace.js';

const filters = ['--filter=@tideover/cli...', '--filter=@tideover/web'];
setUp(...filters);

const children = [
  [turbo, 'watch', 'build', ...filters],
  [
    '--watch',
    '--watch-preserve-output',
    '--enable-source-maps',
    'apps/cli/bin/tideover.js',
    'serve',
    ...process.argv.slice(2),
  ],
].map((args) => spawn(process.execPath, args, { cwd: root, stdio: ['ignore', 'inherit', 'inherit'] }));

const stop = () => children.forEach((child) => child.kill());
for (const child of children) child.on('exit', stop);
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, stop);
