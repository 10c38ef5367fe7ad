// npm runs this after a plain install too, where a build would only be repeated by the next command.
// It sets npm_package_resolved to the folder that it is packing: for `npm pack`, or an install from git.
import { isAbsolute, join } from 'node:path';
import { assemblePackage } from './assemble-package.js';
import { root, setUp } from './workspace.js';

const { npm_package_resolved: source, npm_command: command } = process.env;
// `npx tideover` in a checkout links it into a cache, which sets the variable too, though not to a folder.
const isNpxLink = command === 'exec' && !isAbsolute(source ?? '');

if (source && !isNpxLink) {
  setUp('--filter=@tideover/cli...', '--filter=@tideover/web');
  assemblePackage(join(root, 'dist'));
}
