#!/usr/bin/env node
import { existsSync } from 'node:fs';

// In a checkout, and in the installed package.
const builds = ['../dist/main.js', '../../../dist/apps/cli/dist/main.js'].map((path) => new URL(path, import.meta.url));
const built = builds.find((url) => existsSync(url));

if (built) {
  const { main } = await import(built.href);
  await main(process.argv.slice(2));
} else {
  console.error('error: Tideover is not built yet. Run `npm run build` in its folder.');
  process.exitCode = 2;
}
