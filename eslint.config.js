import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The engine's folders from the bottom up; each may import only those before it. */
const layers = [
  'diagnostics',
  'xml',
  'model',
  'xinclude',
  'cache',
  'saxon',
  'xquery',
  'xpath',
  'compile',
  'syntax',
  'run',
  'spec',
];

/** The steps that make editions. Each folder's index.ts is only their catalog. */
const editionFolders = ['prepare', 'site', 'latex', 'catalogue', 'tables', 'import'];
const editionSteps = editionFolders.map((folder) => `steps/${folder}`);
const asUsersDo =
  'An edition step imports only what a user can: engine/public.ts, tei/index.ts and steps/toolkit.ts.';

const publicZones = [
  { target: editionSteps, from: 'engine', except: ['public.ts'], message: asUsersDo },
  { target: editionSteps, from: 'tei', except: ['index.ts'], message: asUsersDo },
  { target: editionSteps, from: 'steps', except: ['toolkit.ts', ...editionFolders], message: asUsersDo },
];

const zones = [
  ...layers.map((layer, index) => ({
    target: `engine/${layer}`,
    from: 'engine',
    except: layers.slice(0, index + 1),
    message: 'Inside the engine, imports run downward only.',
  })),
  {
    target: 'engine',
    from: ['tei', 'steps', 'cli', 'tools'],
    message: 'The engine knows no TEI, step or command.',
  },
  { target: 'tei', from: ['steps', 'cli', 'tools'], message: 'What TEI means depends on no step or format.' },
  { target: 'steps', from: ['cli', 'tools'], message: 'Steps know nothing of the command line.' },
  {
    target: ['steps', 'tei'],
    from: 'engine',
    except: ['index.ts', 'public.ts'],
    message: 'Use index.ts or public.ts.',
  },
  {
    target: 'cli',
    from: 'engine',
    except: ['index.ts', 'public.ts', 'host.ts', 'reporting.ts'],
    message: 'Use index.ts, host.ts or reporting.ts.',
  },
];

export default defineConfig(
  globalIgnores(['dist', '**/target', '**/.pecia']),
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.js'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: { eqeqeq: 'error', 'prefer-const': 'error', 'max-lines': ['error', 400] },
  },
  {
    files: ['{cli,engine,steps,tei,tools}/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
      'no-restricted-syntax': [
        'error',
        { selector: 'Literal[value="saxon-js"]', message: 'Only engine/saxon loads SaxonJS.' },
      ],
    },
  },
  {
    files: editionSteps.map((folder) => `${folder}/**/*.ts`),
    ignores: ['steps/*/index.ts'],
    rules: { 'import-x/no-restricted-paths': ['error', { zones: [...zones, ...publicZones] }] },
  },
  { files: ['engine/saxon/**'], rules: { 'no-restricted-syntax': 'off' } },
  { files: ['examples/**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['specs/**'],
    languageOptions: { globals: globals.mocha },
    rules: { 'max-lines': ['error', 600] },
  },
  { files: ['stylesheets/**/*.js', 'specs/corpus/**'], languageOptions: { globals: globals.browser } },
);
