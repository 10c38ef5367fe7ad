// Next puts each page's data in inline scripts. Moving them to files lets the server send `script-src 'self'`.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const out = join(import.meta.dirname, '../out');
const folder = '/_next/static/pages';
const inlineScript = /<script(?![^>]* src=)([^>]*)>(.*?)<\/script>/gs;

function toFile(_tag, attributes, code) {
  const path = `${folder}/${createHash('sha256').update(code).digest('hex').slice(0, 16)}.js`;
  writeFileSync(join(out, path), code);
  return `<script${attributes} src="${path}"></script>`;
}

mkdirSync(join(out, folder), { recursive: true });
for (const page of readdirSync(out, { recursive: true }).filter((file) => file.endsWith('.html'))) {
  const html = readFileSync(join(out, page), 'utf8');
  // Neighbouring inline scripts share one file, and so one request.
  const joined = html.replace(/(?<!<script[^>]*>)<\/script><script>/g, ';\n');
  writeFileSync(join(out, page), joined.replace(inlineScript, toFile));
}
