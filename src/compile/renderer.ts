// The components and Astro's runtime as one module for Node: site/render.ts, bundled.

import { dirname, relative, resolve, sep } from 'node:path';
import type { Plugin } from 'rolldown';
import { inPackage } from '../build/package-files.ts';
import { bundle } from './bundle.ts';
import type { Component } from './components.ts';

const PAGES = 'site/pages/';

export interface CompiledAssets {
  stylesheet: string;
  start: string;
  relocate: string;
  modules: Record<string, string>;
}

/** The module that site/compiled.d.ts declares. */
function compiledModules(components: Component[], assets: CompiledAssets): Map<string, string> {
  const pages = components.filter(({ path }) => path.startsWith(PAGES));
  const routes = pages.map(
    ({ path }, i) => `${JSON.stringify(path.slice(PAGES.length, -'.astro'.length))}: page${i}`,
  );
  const imports = pages.map(({ file }, i) => `import page${i} from ${JSON.stringify(file)};`);
  return new Map([
    ['compiled:pages', `${imports.join('\n')}\nexport default { ${routes.join()} };`],
    ['compiled:assets', `export default ${JSON.stringify(assets)};`],
  ]);
}

export async function compileRenderer(
  components: Component[],
  assets: CompiledAssets,
): Promise<string> {
  const modules = compiledModules(components, assets);
  for (const { file, code } of components) modules.set(file, code);
  const plugin: Plugin = {
    name: 'components',
    resolveId(id, importer) {
      if (modules.has(id)) return id;
      if (!importer || !id.startsWith('.')) return null;
      // The rest of sigdoc is loaded already when pages are rendered.
      const file = resolve(dirname(importer), id);
      if (!file.startsWith(inPackage('lib/'))) return null;
      return { id: relative(inPackage('lib/site'), file).replaceAll(sep, '/'), external: true };
    },
    load(id) {
      const code = modules.get(id);
      return code === undefined ? null : { code, moduleType: 'ts' };
    },
  };
  const [{ code }] = await bundle(
    {
      input: inPackage('site/render.ts'),
      platform: 'node',
      plugins: [plugin],
      makeAbsoluteExternalsRelative: false,
      transform: { target: 'node20.19', define: { 'process.env.NODE_ENV': '"production"' } },
    },
    { codeSplitting: false, minify: { mangle: false }, comments: { legal: true, jsdoc: false } },
  );
  return code;
}
