import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'
import importFlow from './scripts/import-flow.mjs'

export default defineConfig(
  { ignores: ['**/dist/'] },
  js.configs.recommended,
  vue.configs['flat/essential'],
  {
    languageOptions: { globals: globals.node },
    rules: {
      'no-unused-vars': ['error', { ignoreRestSiblings: true }],
      // A page is named by its file.
      'vue/multi-word-component-names': 'off',
    },
  },
  {
    files: ['**/*.{ts,mts}'],
    extends: [typescript.configs.recommended],
    plugins: { local: { rules: { 'import-flow': importFlow } } },
    rules: {
      'local/import-flow': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      // Parsers and the validator are loaded on first use, in synchronous code.
      '@typescript-eslint/no-require-imports': 'off',
      // The types of the DOM declare these, and Node 14 lacks them.
      'no-restricted-globals': [
        'error',
        'structuredClone',
        'fetch',
        'AbortController',
        'performance',
        'crypto',
        'atob',
        'btoa',
        'Blob',
      ],
    },
  },
  {
    files: ['{watch,loader,config,plugin,tools,cli,jest}/**/*.ts'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['_module', '_compiler', '_compilation', 'buildInfo', 'identifier', 'taps', 'fileTimestamps'].map(
          (property) => ({
            property,
            message: 'What a host does not document belongs in host/. See docs/code-map.md.',
          }),
        ),
      ],
    },
  },
  {
    files: [
      'examples/*/src/**',
      'fixtures/**',
      '__tests__/**/*.{browser,host,matrix}.test.js',
      '__tests__/**/!(*.test).js',
    ],
    languageOptions: { globals: { ...globals.browser, definePage: 'readonly' } },
  },
  { files: ['__tests__/**'], languageOptions: { globals: globals.jest } },
)
