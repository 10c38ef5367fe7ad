import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const io = ['fs', 'fs/*', 'net', 'http', 'https', 'child_process'].map((name) => `node:${name}`);

/** Data flows one way, so each folder may import only the workspaces listed for it. */
function borders(folder, allowed, alsoBanned = []) {
  const patterns = [
    { group: ['@tideover/*', ...allowed.map((name) => `!@tideover/${name}`)], message: 'See docs/architecture.md.' },
    { regex: '(^|/)\\.\\./(apps|packages|prisma)/', message: 'Import another workspace by its name.' },
    ...(alsoBanned.length ? [{ group: alsoBanned, message: 'Packages do no I/O.' }] : []),
  ];
  return { files: [`${folder}/src/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  globalIgnores(['**/dist', '**/.next', '**/generated', '**/next-env.d.ts', 'apps/web/out', 'apps/web/public']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { eqeqeq: ['error', 'smart'], '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  {
    files: ['**/src/**/*.{ts,tsx}'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
    },
  },
  { files: ['apps/web/src/**'], extends: [reactHooks.configs.flat.recommended] },
  borders('packages/tables', [], io),
  borders('packages/forecast', [], io),
  borders('packages/solver', [], io),
  borders('packages/planner', ['forecast', 'solver'], io),
  borders('apps/api', ['db', 'forecast', 'planner', 'solver', 'tables']),
  borders('apps/web', []),
);
