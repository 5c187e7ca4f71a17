// The command line as a few files. Node takes longer to find two hundred modules than to run them.

import { readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import type { OutputChunk, Plugin } from 'rolldown';
import { inPackage } from '../build/package-files.ts';
import { bundle } from './bundle.ts';

/** Each module finds files, such as a thread's, from where it lies in lib. */
const ownAddresses: Plugin = {
  name: 'own-addresses',
  transform: {
    filter: { code: 'import.meta.url' },
    handler(code, id) {
      if (!id.startsWith(inPackage('lib/'))) return null;
      const path = JSON.stringify(relative(inPackage('lib/command'), id).replaceAll(sep, '/'));
      return code.replaceAll('import.meta.url', `new URL(${path}, import.meta.url).href`);
    },
  },
};

/** The compiler's client finds the compiler from where it lies in the installed package. */
const installedCompiler: Plugin = {
  name: 'installed-compiler',
  transform: {
    filter: { id: /[\\/]typescript[\\/]lib[\\/]getExePath\.js$/ },
    handler: (code) =>
      code.replaceAll(
        'import.meta.url',
        "new URL('lib/getExePath.js', import.meta.resolve('typescript/package.json')).href",
      ),
  },
};

/**
 * Dependencies stay outside, but for the client of TypeScript, whose version is pinned and which is
 * a hundred modules.
 * sanitize-html is not one, and is bundled: it runs on Node 20.19, but
 * declares 22, so that installing it there warns or fails.
 */
export function compileCommand(): Promise<OutputChunk[]> {
  const { dependencies } = JSON.parse(readFileSync(inPackage('package.json'), 'utf8')) as {
    dependencies: object;
  };
  const installed = Object.keys(dependencies).filter((name) => name !== 'typescript');
  return bundle(
    {
      input: inPackage('lib/cli/main.js'),
      platform: 'node',
      preserveEntrySignatures: 'strict',
      external: (id) => installed.some((name) => id === name || id.startsWith(`${name}/`)),
      plugins: [ownAddresses, installedCompiler],
    },
    { chunkFileNames: '[name]-[hash].js', comments: { legal: true, jsdoc: false } },
  );
}
