// Bundles GraphiQL into dist/, so that the explorer loads nothing from the network.
import { build } from 'esbuild';

await build({
  entryPoints: ['explorer/main.js', 'explorer/index.html'],
  loader: { '.html': 'copy' },
  outdir: 'dist/explorer',
  bundle: true,
  minify: true,
  format: 'esm',
  logLevel: 'warning',
});
