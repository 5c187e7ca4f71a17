// What becomes of `new Worker(new URL('./file.ts', import.meta.url))`.

import { dirname, join } from 'node:path';
import type { Plugin } from 'rolldown';
import { inPackage } from '../build/package-files.ts';

const NEW_WORKER = /new Worker\(\s*new URL\(\s*'([^']+)',\s*import\.meta\.url,?\s*\)/g;

/** Replaces the call as far as the end of its first argument, and adds `imports` to its module. */
const rewriteWorkers = (replacement: (file: string) => Promise<string>, imports = ''): Plugin => ({
  name: 'workers',
  transform: {
    filter: { code: 'new Worker(', id: { exclude: /\.js$/ } },
    async handler(code, id) {
      for (const [written, path = ''] of code.matchAll(NEW_WORKER)) {
        const call = await replacement(join(dirname(id), path));
        code = code.replace(written, () => call);
      }
      return `${code}\n${imports}`;
    },
  },
});

/** `compile` gives the name of a worker's file, which lies beside the script that starts it. */
export const workersAsFiles = (compile: (file: string) => Promise<string>): Plugin =>
  rewriteWorkers(
    async (file) => `new Worker(new URL(${JSON.stringify(await compile(file))}, import.meta.url)`,
  );

/** Each worker is a function, but for those that run a library's code, which the page never does. */
export const workersInPage = (compile: (file: string) => Promise<string>): Plugin =>
  rewriteWorkers(
    async (file) =>
      file.startsWith(inPackage('site/scripts/examples/'))
        ? 'startInPage(null'
        : `startInPage((self, postMessage, addEventListener, onmessage) => {\n${await compile(file)}\nreturn () => onmessage;}`,
    `import { startInPage } from ${JSON.stringify(inPackage('site/scripts/start/in-page-worker.ts'))};`,
  );
