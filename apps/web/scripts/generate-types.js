// Checks every graphql(`…`) document in src against schema.graphql, and writes their types to src/generated.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { preset } from '@graphql-codegen/client-preset';
import { codegen } from '@graphql-codegen/core';
import { buildASTSchema, isAbstractType, isObjectType, Kind, parse, Source, stripIgnoredCharacters } from 'graphql';

const source = join(import.meta.dirname, '../src');
const output = join(source, 'generated/');
const schema = parse(readFileSync(join(import.meta.dirname, '../../../schema.graphql'), 'utf8'));
const schemaAst = buildASTSchema(schema);

/** What Apollo's cache must know of the schema. A type with no `id: ID!` is a part of its parent, and is merged there. */
function cacheShape() {
  const roots = [schemaAst.getQueryType(), schemaAst.getMutationType(), schemaAst.getSubscriptionType()];
  const types = Object.values(schemaAst.getTypeMap()).filter(
    (type) => !type.name.startsWith('__') && !roots.includes(type),
  );
  const members = (type) => schemaAst.getPossibleTypes(type).map(({ name }) => name);
  const parts = types.filter((type) => isObjectType(type) && String(type.getFields().id?.type) !== 'ID!');
  return {
    possibleTypes: Object.fromEntries(types.filter(isAbstractType).map((type) => [type.name, members(type)])),
    typePolicies: Object.fromEntries(parts.map(({ name }) => [name, { keyFields: false, merge: true }])),
  };
}

function documentsIn(file) {
  const text = readFileSync(join(source, file), 'utf8');
  return [...text.matchAll(/\bgraphql\(\s*`([^`]*)`/g)].map(([, rawSDL]) => ({
    location: file,
    rawSDL,
    document: parse(new Source(rawSDL, file)),
  }));
}

/**
 * The preset's own `graphql` function holds every document of the app, parsed, and so would every page. This one holds
 * only the fragments' text, and parses an operation where it is written.
 */
function graphqlFunction(documents) {
  const named = documents.map(({ rawSDL, document }) => {
    const [{ kind, name }] = document.definitions;
    return { rawSDL, name: name.value, isFragment: kind === Kind.FRAGMENT_DEFINITION };
  });
  const types = named.map(
    ({ rawSDL, name, isFragment }) =>
      `  ${JSON.stringify(rawSDL)}: ${isFragment ? 'undefined' : `typeof types.${name}Document`};`,
  );
  const fragments = named
    .filter(({ isFragment }) => isFragment)
    .map(({ name, rawSDL }) => [name, stripIgnoredCharacters(rawSDL)]);
  return `import { documentOf } from '../api/document.ts';
import type * as types from './graphql.ts';

interface Documents {
${types.join('\n')}
}

const fragments = ${JSON.stringify(Object.fromEntries(fragments))};

export function graphql<Source extends keyof Documents>(source: Source): Documents[Source] {
  return (/^\\s*fragment/.test(source) ? undefined : documentOf(source, fragments)) as Documents[Source];
}
`;
}

try {
  const documents = readdirSync(source, { recursive: true })
    .filter((file) => /\.tsx?$/.test(file) && !file.startsWith('generated'))
    .sort()
    .flatMap(documentsIn);
  const sections = await preset.buildGeneratesSection({
    baseOutputDir: output,
    schema,
    schemaAst,
    documents,
    plugins: [],
    pluginMap: {},
    presetConfig: { fragmentMasking: false },
    config: { useTypeImports: true, enumsAsTypes: true, defaultScalarType: 'string', scalars: { JSON: 'unknown' } },
  });
  mkdirSync(output, { recursive: true });
  writeFileSync(
    join(output, 'cache-shape.ts'),
    `import type { InMemoryCacheConfig } from '@apollo/client';\nexport const cacheShape: InMemoryCacheConfig = ${JSON.stringify(cacheShape())};\n`,
  );
  const types = sections.find(({ filename }) => filename.endsWith('graphql.ts'));
  writeFileSync(types.filename, await codegen(types));
  writeFileSync(join(output, 'gql.ts'), graphqlFunction(documents));
} catch (error) {
  console.error(String(error));
  process.exitCode = 1;
}
