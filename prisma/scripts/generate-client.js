import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';

const prisma = createRequire(import.meta.url).resolve('prisma/build/index.js');

// Generating needs no schema engine, yet Prisma downloads one unless this names some executable.
const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' };
execFileSync(process.execPath, [prisma, 'generate', '--schema', 'schema', '--no-hints'], { env, stdio: 'inherit' });
