import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import typescript from 'typescript-eslint';

/** Each layer of lib may import only the ones before it. */
const LAYERS = [
  'algebra',
  'notation',
  'problem',
  'derivation',
  'mechanics',
  'tutor',
  'server',
  'cli',
  'library',
];
const FRAMEWORKS = ['react', 'react-*', 'next', 'next/*', '@prisma/*', 'node:*'];

function layerRules(layer, index) {
  const isPure = index < LAYERS.indexOf('server');
  const later = LAYERS.slice(index + 1).map((name) => `**/${name}/**`);
  const patterns = [
    { group: [...later, '**/components/**', '**/app/**'], message: 'Import only earlier layers.' },
    ...(isPure ? [{ group: FRAMEWORKS, message: 'The engine is pure.' }] : []),
  ];
  const purity = {
    'no-restricted-globals': ['error', 'Date', 'performance', 'process', 'crypto'],
    'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
  };
  return {
    files: [`lib/${layer}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }], ...(isPure ? purity : {}) },
  };
}

export default typescript.config(
  { ignores: ['.next', 'dist', 'data', 'lib/server/generated', 'test-results', 'next-env.d.ts'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
    rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' },
  },
  {
    files: ['{app,components,lib}/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['{app,components}/**'], ...reactHooks.configs.flat.recommended },
  ...LAYERS.map(layerRules),
);
