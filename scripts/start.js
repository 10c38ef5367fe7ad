import { setUp } from './workspace.js';

setUp('--filter=@tideover/cli...', '--filter=@tideover/web');
const { main } = await import('../apps/cli/dist/main.js');
await main(['serve', ...process.argv.slice(2)]);
