const js = require('@eslint/js');
const { createNodeResolver, importX } = require('eslint-plugin-import-x');
const globals = require('globals');
const typescript = require('typescript-eslint');

/** Each layer may import those after it. */
const LAYERS = [
  'cli',
  'runs',
  'steps',
  'contexts',
  'page',
  'screen',
  'specs',
  'svg',
  'audit',
  'scene',
  'geometry',
  'support',
];

const ban = (regex, message, more) => ({ regex, message, ...more });
const NO_EXAMPLE = ban(
  '(^|/)example(/|$)|^multibound(/|$)',
  'src/ knows nothing of the example, and does not import itself by name.',
);
const LAZY = ban('^(playwright-core|webdriver)$', 'Load it with import() where it is needed.', {
  allowTypeImports: true,
});

function upstreamOf(layer) {
  const above = [...LAYERS.slice(0, LAYERS.indexOf(layer)), 'entries'].join('|');
  return ban(
    `(^|/)\\.\\./(src/)?(${above})(/|$)|^(\\.\\./)+index$|^\\.\\.(/\\.\\.)*/?$`,
    `Imports point one way: ${LAYERS.join(' -> ')}.`,
  );
}

function restrict(files, ...patterns) {
  // The same bans for import(), which the rule for import statements does not see.
  const dynamic = patterns
    .filter((pattern) => pattern !== LAZY)
    .map(({ regex, message }) => ({
      selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002f')}/]`,
      message,
    }));
  return {
    files,
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', ...dynamic],
    },
  };
}

const layer = (name, ...more) => restrict([`src/${name}/**`], NO_EXAMPLE, LAZY, upstreamOf(name), ...more);

const ONLY_BY_NAME = ban(
  '(^|/)\\.\\./(src|dist)(/|$)',
  'The example imports the harness as "multibound", as a user would.',
);
const ONLY_THE_ABSTRACTION = ban(
  '/contexts/(?!test-context$)|/(page|screen)/|^(playwright|webdriver)',
  'Steps see only the TestContext abstraction.',
);
const NO_CUCUMBER = ban('^@cucumber/', 'Only steps and runs know Cucumber.');
const NO_DRIVER = ban('^(@?playwright|webdriver)', 'Only contexts know a browser driver.');
const BLIND = 'A step does not ask which target it is on.';

module.exports = typescript.config(
  { ignores: ['dist', 'reports', 'coverage', '.tools'] },
  js.configs.recommended,
  { files: ['**/*.js'], languageOptions: { sourceType: 'commonjs', globals: globals.node } },
  {
    files: ['**/*.mjs', 'scripts/trials/real-app/app/**/*.js'],
    languageOptions: { sourceType: 'module', globals: globals.node },
  },
  { files: ['{test,bench,scripts}/**/*.{js,mjs}'], languageOptions: { globals: globals.browser } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },

  {
    files: ['src/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts'] })],
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }], 'no-nested-ternary': 'error' },
  },

  restrict(['src/*.ts', 'src/entries/**'], NO_EXAMPLE, LAZY),
  layer('cli'),
  layer('runs'),
  layer('steps', ONLY_THE_ABSTRACTION),
  // The two files that build a context, to inject it.
  restrict(['src/steps/support/{hooks,reporter}.ts'], NO_EXAMPLE, LAZY, upstreamOf('steps')),
  layer('contexts', NO_CUCUMBER),
  layer('page', NO_CUCUMBER, NO_DRIVER),
  layer('screen', NO_CUCUMBER, NO_DRIVER),
  layer('support', NO_CUCUMBER, NO_DRIVER),
  ...['svg', 'audit', 'scene', 'geometry'].map((name) => layer(name, NO_CUCUMBER, NO_DRIVER)),
  layer(
    'specs',
    ban(
      '^(@cucumber/|@?playwright|webdriver|(node:)?(https?|net|child_process)$)',
      'Specs know no Cucumber, browser or network.',
    ),
  ),

  restrict(['example/**/*.ts', 'multibound.config.ts'], ONLY_BY_NAME),
  restrict(
    ['example/steps/**'],
    ONLY_BY_NAME,
    ban('(^|/)\\.\\./(targets|server|client|browser|multibound.config)|^(playwright|webdriver)', BLIND),
    ban('^multibound$', BLIND, { importNamePattern: '(Server|Client)$' }),
  ),
  {
    files: ['example/steps/**', 'src/steps/*.ts'],
    rules: {
      'no-restricted-properties': [
        'error',
        { property: 'parameters', message: BLIND },
        { object: 'process', property: 'env', message: BLIND },
      ],
    },
  },
);
