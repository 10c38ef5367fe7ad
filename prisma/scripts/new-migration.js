// Writes the SQL that takes the schema of the last commit to the schema on disk.
// It uses the WebAssembly engine, so it needs no database and no download.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';

const [name, base = 'HEAD'] = process.argv.slice(2);
if (!/^\w+$/.test(name ?? '')) {
  console.error('Usage: npm run migration -w prisma -- NAME_IN_SNAKE_CASE [BASE_COMMIT]');
  process.exit(2);
}

const git = (...args) => execFileSync('git', args, { encoding: 'utf8' });
const target = (files) => (files.length ? { tag: 'schemaDatamodel', files } : { tag: 'empty' });
const before = git('ls-tree', '--name-only', base, 'schema/')
  .split('\n')
  .filter(Boolean)
  .map((path) => ({ path, content: git('show', `${base}:./${path}`) }));
const after = readdirSync('schema').map((file) => ({ path: file, content: readFileSync(`schema/${file}`, 'utf8') }));

const wasm = readFileSync(new URL('schema_engine_bg.wasm', import.meta.resolve('@prisma/schema-engine-wasm')));
const { instance } = await WebAssembly.instantiate(wasm, { './schema_engine_bg.js': bindings });
bindings.__wbg_set_wasm(instance.exports);
instance.exports.__wbindgen_start();

// The engine wants an adapter, though comparing two schemas never queries it.
const about = { provider: 'postgres', adapterName: 'none', errorRegistry: { consumeError: () => undefined } };
const ok = (value) => ({ ok: true, value, map: (f) => ok(f(value)), flatMap: (f) => f(value) });
const rows = async () => ok({ columnNames: [], columnTypes: [], rows: [] });
const connection = {
  ...about,
  queryRaw: rows,
  executeRaw: async () => ok(0),
  executeScript: async () => ok(),
  startTransaction: rows,
  dispose: async () => ok(),
  getConnectionInfo: () => ok({ supportsRelationJoins: true }),
};
const adapter = { ...about, connect: async () => ok(connection), connectToShadowDb: async () => ok(connection) };

const engine = await bindings.SchemaEngine.new(
  { datamodels: after.map((f) => [f.path, f.content]) },
  () => {},
  adapter,
);
const { stdout } = await engine.diff({
  from: target(before),
  to: target(after),
  script: true,
  exitCode: null,
  filters: { externalTables: [], externalEnums: [] },
});

const folder = `migrations/${new Date().toISOString().replace(/\D/g, '').slice(0, 14)}_${name}`;
mkdirSync(folder);
writeFileSync(`${folder}/migration.sql`, stdout);
console.log(`Wrote prisma/${folder}/migration.sql`);
