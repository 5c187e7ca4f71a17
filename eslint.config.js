import { astro, defineConfig, globalIgnores, globals, js, typescript } from './lint/plugins.js';

/** Each folder of src, with the folders that it may import from. */
const LAYERS = {
  library: [],
  signature: ['library'],
  search: ['library', 'signature'],
  read: ['library', 'signature'],
  diff: ['search', 'library', 'signature'],
  examples: ['search', 'library', 'signature'],
  render: ['diff', 'examples', 'library', 'signature'],
  check: ['render', 'library', 'signature'],
  project: ['read', 'library', 'signature'],
  build: ['project', 'read', 'render', 'diff', 'examples', 'search', 'library', 'signature'],
  compile: ['build', 'render'],
  serve: ['build', 'project', 'read', 'library'],
};
LAYERS.cli = Object.keys(LAYERS);

/** The same for the folders of src/search. The files at its top join them, and none imports those. */
const SEARCH_LAYERS = {
  match: [],
  query: ['match'],
  prefilter: ['match'],
  index: ['prefilter', 'match'],
  rank: ['index', 'prefilter', 'query', 'match'],
  explain: ['rank', 'index', 'query', 'match'],
  words: ['rank', 'index', 'query', 'match'],
  pipelines: ['rank', 'index', 'query', 'match'],
  compatible: ['rank', 'index', 'query', 'match'],
};

/** These run in browsers, workers and Node alike. */
const PORTABLE = ['signature', 'library', 'search', 'diff'];

const TESTS = ['**/*.test.ts', 'test/**', 'e2e/**', '*.config.ts'];

function importsOutside(layers, layer) {
  const allowed = layers[layer];
  const forbidden = Object.keys(layers).filter((name) => name !== layer && !allowed.includes(name));
  const message = `${layer} may import from: ${allowed.join(', ') || 'nothing'}.`;
  return forbidden.length > 0 ? [{ regex: `^(\\.\\./)+(${forbidden.join('|')})/`, message }] : [];
}

function layerRules(layer, folder = layer, more = []) {
  const isPortable = PORTABLE.includes(layer);
  const patterns = [
    ...importsOutside(LAYERS, layer),
    ...(isPortable
      ? [{ regex: '^(node:|astro)', message: `${layer} also runs in browsers.` }]
      : []),
    ...more,
  ];
  return {
    files: [`src/${folder}/**`],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(isPortable ? ['process', 'Buffer'] : [])],
    },
  };
}

const searchRules = (layer) =>
  layerRules('search', `search/${layer}`, [
    ...importsOutside(SEARCH_LAYERS, layer),
    { regex: '^\\.\\./[\\w-]+\\.ts$', message: 'The top of src/search imports its folders.' },
  ]);

export default defineConfig(
  globalIgnores(['lib', 'dist', '.astro', 'test-results', '_site']),
  js.configs.recommended,
  typescript.configs.recommended,
  astro.configs.recommended,
  // The plugin looks for its parser in this folder, which has none.
  {
    files: ['**/*.astro'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    processor: 'astro/client-side-ts',
  },
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**/*.ts', 'site/**/*.ts'],
    ignores: [...TESTS, '**/*.astro/*'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
  },
  Object.keys(LAYERS).map((layer) => layerRules(layer)),
  Object.keys(SEARCH_LAYERS).map(searchRules),
);
