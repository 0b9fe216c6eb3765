import js from '@eslint/js';
import next from '@next/eslint-plugin-next';
import { defineConfig, globalIgnores } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';

const SOURCE = ['{app,cli,components,contexts,i18n,lib}/**/*.{ts,tsx}'];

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
  // The compiler does not read these, so nothing else would find a name that was never imported.
  { files: ['bench/**', 'tests/**', 'e2e/**'], rules: { 'no-undef': 'error' } },
  // A fixture that needs no other is declared with an empty pattern.
  {
    files: ['tests/**', 'e2e/**'],
    rules: { 'no-empty-pattern': ['error', { allowObjectPatternsAsParameters: true }] },
  },
);
