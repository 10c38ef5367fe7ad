// Gathers the built workspaces under dist/, which is what `npm pack` and an install from git ship.
// Their layout is kept, so worker threads, migrations and the web app are found as in the checkout.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { readJson, root } from './workspace.js';

const packages = readdirSync(join(root, 'packages')).map((name) => `packages/${name}`);
export const shippedWorkspaces = [...packages, 'prisma', 'apps/api', 'apps/cli'].filter((folder) =>
  existsSync(join(root, folder, 'package.json')),
);

export function assemblePackage(destination) {
  rmSync(destination, { recursive: true, force: true });
  const built = shippedWorkspaces.map((folder) => `${folder}/dist`);
  for (const folder of [...built, 'prisma/migrations', 'apps/web/out']) {
    cpSync(join(root, folder), join(destination, folder), {
      recursive: true,
      filter: (path) => !path.endsWith('.map'),
    });
  }
  const { version } = readJson('package.json');
  writeFileSync(join(destination, 'package.json'), JSON.stringify({ type: 'module', version }));

  const entries = new Map(
    shippedWorkspaces.map((folder) => [
      readJson(`${folder}/package.json`).name,
      join(destination, folder, 'dist/index.js'),
    ]),
  );
  for (const folder of built) {
    const files = readdirSync(join(destination, folder), { recursive: true }).filter((name) => /\.(js|ts)$/.test(name));
    for (const name of files) importByPath(join(destination, folder, name), entries);
  }
}

/** Outside the checkout no link stands for a workspace's name, so its imports become relative paths. */
function importByPath(file, entries) {
  const code = readFileSync(file, 'utf8')
    .replace(/^\/\/# sourceMappingURL=.*$/m, '')
    .replace(/(['"])(@tideover\/[\w/-]+)\1/g, (_, quote, name) => {
      if (!entries.has(name)) throw new Error(`${file} imports ${name}, which is not shipped.`);
      return `${quote}${relative(dirname(file), entries.get(name)).replaceAll(sep, '/')}${quote}`;
    });
  writeFileSync(file, code);
}
