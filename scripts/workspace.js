// What the other scripts share. It imports only Node's own modules, since it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

Object.assign(process.env, {
  TURBO_TELEMETRY_DISABLED: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  CHECKPOINT_DISABLE: '1',
  DO_NOT_TRACK: '1',
});

export const turbo = join(root, 'node_modules/turbo/bin/turbo');

export function readJson(path) {
  return JSON.parse(readFileSync(join(root, path), 'utf8'));
}

/** Runs a Node program in the root folder. If it fails, so does this process. */
export function runNode(args, stdio = 'inherit') {
  leaveOnFailure(spawnSync(process.execPath, args, { cwd: root, stdio }));
}

// Set-up writes to standard error, so that the output of what it sets up can be piped.
const toStandardError = ['ignore', 2, 2];

function install() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    console.error(`Tideover needs Node 20.19 or later, and this is ${process.versions.node}.`);
    process.exit(2);
  }
  if (isInstalled()) return;
  console.error('Installing dependencies…');
  const verb = existsSync(join(root, 'node_modules')) ? 'install --no-save' : 'ci';
  // The flags undo what an outer `npm install --global` or `npm pack --dry-run` hands down.
  const command = `npm ${verb} --include=dev --global=false --dry-run=false --loglevel=error`;
  leaveOnFailure(spawnSync(command, { cwd: root, shell: true, stdio: toStandardError }));
}

/** Installs and builds whatever is missing or out of date. */
export function setUp(...turboArgs) {
  install();
  runNode([turbo, 'run', 'build', ...turboArgs], toStandardError);
}

function isInstalled() {
  const record = 'node_modules/.package-lock.json';
  if (!existsSync(join(root, record))) return false;
  const installed = readJson(record).packages;
  return Object.entries(readJson('package-lock.json').packages).every(
    ([path, wanted]) =>
      !path.includes('node_modules/') ||
      wanted.optional ||
      (path in installed && installed[path].version === wanted.version),
  );
}

function leaveOnFailure({ status, error }) {
  if (error) console.error(error.message);
  if (status !== 0) process.exit(status ?? 1);
}
