import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { assemblePackage, shippedWorkspaces } from '../../../scripts/assemble-package.js';
import { readJson, root } from '../../../scripts/workspace.js';
import { startProcess } from '../../api/test/support/processes.ts';
import { plannedTeam } from '../../api/test/support/team.ts';
import { runningDatabaseUrl } from '../src/postgres/embedded-postgres.ts';
import { tempFolder, tideover } from './tideover.ts';

const manifest = readJson('package.json');

it('depends on exactly what its workspaces need at run time', () => {
  const needed = shippedWorkspaces.flatMap((folder) =>
    Object.entries(readJson(`${folder}/package.json`).dependencies ?? {}),
  );
  expect(manifest.dependencies).toEqual(Object.fromEntries(needed.filter(([name]) => !name.startsWith('@tideover/'))));
});

it('serves through npx in the checkout without being packed, and stops when npx does', async () => {
  const assembledAt = () => statSync(join(root, 'dist/package.json'), { throwIfNoEntry: false })?.mtimeMs;
  const [before, data] = [assembledAt(), tempFolder()];
  const npx = spawn('npx', ['tideover', 'serve', '--port', '0', '--no-demo', '--data', data], {
    cwd: root,
    env: {
      ...process.env,
      DATABASE_URL: '',
      REDIS_URL: '',
      npm_config_cache: tempFolder(),
      npm_config_offline: 'true',
    },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [firstLine] = await once(npx.stdout, 'data');
  npx.kill();
  // The server holds the pipe open until it has ended.
  await once(npx, 'close');
  expect(String(firstLine)).toContain('Tideover is ready');
  expect(await runningDatabaseUrl(data)).toBeUndefined();
  expect(assembledAt()).toBe(before);
});

/** Lays the package out as npm would, with links to its declared dependencies in place of a download. */
function install(project: string) {
  const folder = join(project, 'node_modules/tideover');
  assemblePackage(join(folder, 'dist'));
  for (const file of ['package.json', manifest.bin.tideover]) cpSync(join(root, file), join(folder, file));
  for (const name of Object.keys(manifest.dependencies)) {
    mkdirSync(join(project, 'node_modules', name, '..'), { recursive: true });
    symlinkSync(join(root, 'node_modules', name), join(project, 'node_modules', name), 'junction');
  }
  return folder;
}

it('serves the main job from outside the checkout, and writes nothing into its folder', async (context) => {
  const [project, data] = [tempFolder(), tempFolder()];
  const folder = install(project);
  const files = readdirSync(folder, { recursive: true });
  const args = ['serve', '--port', 0, '--no-demo', '--data', data];
  const { url, kill } = await startProcess(context, args, {}, join(folder, manifest.bin.tideover));
  await plannedTeam(url);
  for (const page of ['/', '/plan', '/explorer']) expect(await (await fetch(url + page)).text()).toContain('<script');

  const oneLine = (text: string) => ({ status: 2, stdout: '', stderr: expect.stringMatching(`^error: ${text}.*\n$`) });
  expect(await tideover(...args)).toEqual(oneLine('Another tideover is using'));
  const { port } = new URL(url);
  expect(await tideover('serve', '--port', port, '--data', tempFolder())).toEqual(oneLine(`Port ${port} is in use`));
  expect(await kill('SIGTERM')).toBe(0);
  expect(readdirSync(folder, { recursive: true })).toEqual(files);
});

it('lets the solver be imported, with its types and threads', () => {
  const project = tempFolder();
  install(project);
  const program = `import { generateProblem, solve } from 'tideover/solver';
    const plan = await solve(generateProblem({ customers: 5 }), { iterations: 100, threads: 2 });
    // @ts-expect-error A cost is a number.
    const total: string = plan.cost.total;
    console.log(plan.feasible, typeof total);`;
  writeFileSync(join(project, 'main.mts'), program);
  const node = (...args: string[]) => spawnSync(process.execPath, args, { cwd: project, encoding: 'utf8' });
  const tsc = join(root, 'node_modules/@typescript/native/bin/tsc');
  expect(node(tsc, '--strict', '--skipLibCheck', '--module', 'nodenext', 'main.mts')).toMatchObject({ status: 0 });
  expect(node('main.mjs').stdout).toBe('true number\n');
});
