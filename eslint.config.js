import js from '@eslint/js';
import next from '@next/eslint-plugin-next';
import { defineConfig, globalIgnores } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';

const SOURCE = ['{app,cli,components,contexts,i18n,lib}/**/*.{ts,tsx}'];

/** Imports point one way. Each layer names the others that it may use. */
const LAYERS = {
  components: ['contexts', 'lib/client', 'lib/api', 'lib/domain'],
  contexts: ['lib/client', 'lib/api', 'lib/domain'],
  'lib/client': ['lib/api', 'lib/domain'],
  'lib/server': ['lib/api', 'lib/domain'],
  'lib/api': ['lib/domain'],
  'lib/domain': [],
};

function layerRule([layer, allowed]) {
  const forbidden = ['app', 'cli', ...Object.keys(LAYERS)].filter(
    (other) => other !== layer && !allowed.includes(other),
  );
  const names = forbidden.map((other) => other.replace('lib/', '')).join('|');
  const patterns = [
    {
      regex: `^(@/|(\\.\\./)+)(lib/)?(${names})/`,
      message: `${layer} may import only from: ${allowed.join(', ') || 'itself'}.`,
    },
  ];
  if (layer === 'lib/domain') {
    patterns.push({ regex: '^(react|next|node:|@prisma)', message: 'Rules are pure functions.' });
  }
  return { files: [`${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  globalIgnores(['.next', '.cache', 'dist', 'data', 'test-results', '**/generated', '*-env.d.ts']),
  js.configs.recommended,
  ts.configs.strict,
  reactHooks.configs.flat.recommended,
  next.configs['core-web-vitals'],
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: SOURCE,
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': 'error',
      eqeqeq: 'error',
    },
  },
  // A fixture that needs no other is declared with an empty pattern.
  {
    files: ['tests/**', 'e2e/**'],
    rules: { 'no-empty-pattern': ['error', { allowObjectPatternsAsParameters: true }] },
  },
  Object.entries(LAYERS).map(layerRule),
);
