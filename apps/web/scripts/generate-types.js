// Checks every graphql(`…`) document in src against schema.graphql, and writes their types to src/generated.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { preset } from '@graphql-codegen/client-preset';
import { codegen } from '@graphql-codegen/core';
import { buildASTSchema, parse, Source } from 'graphql';

const source = join(import.meta.dirname, '../src');
const output = join(source, 'generated/');
const schema = parse(readFileSync(join(import.meta.dirname, '../../../schema.graphql'), 'utf8'));

function documentsIn(file) {
  const text = readFileSync(join(source, file), 'utf8');
  return [...text.matchAll(/\bgraphql\(\s*`([^`]*)`/g)].map(([, rawSDL]) => ({
    location: file,
    rawSDL,
    document: parse(new Source(rawSDL, file)),
  }));
}

try {
  const sections = await preset.buildGeneratesSection({
    baseOutputDir: output,
    schema,
    schemaAst: buildASTSchema(schema),
    documents: readdirSync(source, { recursive: true })
      .filter((file) => /\.tsx?$/.test(file) && !file.startsWith('generated'))
      .sort()
      .flatMap(documentsIn),
    plugins: [],
    pluginMap: {},
    presetConfig: { fragmentMasking: false },
    config: { useTypeImports: true, enumsAsTypes: true, defaultScalarType: 'string', scalars: { JSON: 'unknown' } },
  });
  mkdirSync(output, { recursive: true });
  for (const section of sections) writeFileSync(section.filename, await codegen(section));
} catch (error) {
  console.error(String(error));
  process.exitCode = 1;
}
