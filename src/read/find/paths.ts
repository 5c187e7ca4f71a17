// What a path within a package says about its file.

import { BUILD_FOLDERS } from './source-files.ts';

/** Some packages gather their public modules in a folder within their sources. */
const PUBLIC_FOLDERS = ['exports', '_exports', 'entries', 'entrypoints'].map(
  (name) => `src/${name}`,
);

export const SOURCE_FOLDERS = ['src', 'source', 'lib', 'sources', ...PUBLIC_FOLDERS, 'src/lib'];

const OTHER_FOLDERS =
  /^(src|source|out|output|distribution|types|typings|dts|mjs|amd|commonjs|(f?esm|es)\d*|esnext|(dist|lib|build)[-_.]\w+)$/;

export const ANY_CODE = '*.{js,mjs,cjs,jsx,ts,mts,cts,tsx}';

export const isDeclarations = (path: string): boolean => /\.d\.[cm]?ts$/.test(path);
export const isTyped = (path: string): boolean => /\.([cm]?ts|tsx)$/.test(path);
export const isCode = (path: string): boolean => /\.([cm]?[jt]s|[jt]sx)$/.test(path);

export const isSourceText = (path: string): boolean => isTyped(path) && !isDeclarations(path);

export const isTest = (path: string): boolean =>
  /\.(test|test-d|spec|bench|stories)\.\w+$|_test\.\w+$|(^|\/)__\w+__\//.test(path);

const ASIDE =
  /^(src\/)?(tests?|specs?|e2e|bench(marks?)?|perf|demos?|examples?|samples?|playgrounds?|sandbox|fixtures|docs?|website|site|www|stories|scripts)\//;

/** It lies beside the library, as demos, tests and benchmarks do. */
export const isAside = (path: string): boolean => ASIDE.test(path) || isTest(path);

const EXTENSIONS = ['ts', 'tsx', 'mts', 'cts', 'd.ts', 'd.mts', 'js', 'jsx', 'mjs', 'cjs'];

/** The files that a path with no extension may mean. */
export const filesOf = (stem: string): string[] =>
  [stem, `${stem}/index`].flatMap((path) => EXTENSIONS.map((extension) => `${path}.${extension}`));

export const withoutExtension = (path: string): string =>
  path.replace(/(\.d)?\.([cm]?[jt]s|[jt]sx)$/, '');

/** `index.esm.min.js` is a build of `index`. */
export const withoutFormat = (path: string): string =>
  withoutExtension(path).replace(
    /([.-](min|esm?\d*|cjs|mjs|umd|iife|module|modern|common|bundle|dev|prod|development|production))+$/,
    '',
  );

/** A folder that says how its files were built, and nothing of what they hold. */
export const isLayoutFolder = (name: string): boolean =>
  BUILD_FOLDERS.includes(name) || OTHER_FOLDERS.test(name);

/** A module's path with no extension and no build folders: the same for each build of it. */
export function modulePath(path: string): string {
  const segments = withoutExtension(path).split('/');
  while (segments.length > 1 && isLayoutFolder(segments[0] ?? '')) segments.shift();
  if (segments.at(-1) === 'index') segments.pop();
  return segments.join('/');
}
