// The browser's scripts, twice over. A host gets modules, which load as they are needed. A page
// opened from disk may load no module and start no worker, so it gets one classic script instead.

import { basename, dirname, join } from 'node:path';
import type { OutputOptions, Plugin } from 'rolldown';
import { inPackage } from '../build/package-files.ts';
import { fingerprint } from '../build/output/staging.ts';
import { OLDEST_BROWSERS } from './browsers.ts';
import { bundle } from './bundle.ts';
import type { Component } from './components.ts';
import { inlineStyles } from './styles.ts';
import { workersAsFiles, workersInPage } from './workers.ts';

/** By name within `assets/`. */
export type Assets = Map<string, string>;

const target = OLDEST_BROWSERS.map(([name, major]) => name + major);

const SMALL: OutputOptions = { minify: true, comments: { legal: true, annotation: false } };

const virtual = (modules: Map<string, string>): Plugin => ({
  name: 'virtual',
  resolveId: (id) => (modules.has(id) ? id : null),
  load: (id) => modules.get(id),
});

/**
 * Shares no file with another script, so that it starts from one. That file's name, which is
 * returned, starts with its source's: hosts give a worker its security policy by that.
 */
export async function compileModule(
  input: string,
  assets: Assets,
  sources?: Plugin,
): Promise<string> {
  const chunks = await bundle(
    {
      input,
      platform: 'browser',
      preserveEntrySignatures: false,
      plugins: [sources, inlineStyles, workersAsFiles((file) => compileModule(file, assets))],
      transform: { target, define: { FROM_DISK: 'false' } },
    },
    { ...SMALL, entryFileNames: '[name]-[hash].js', chunkFileNames: '[name]-[hash].js' },
  );
  for (const { fileName, code } of chunks) assets.set(fileName, code);
  return chunks[0].fileName;
}

export async function compileClassic(input: string, sources?: Plugin): Promise<string> {
  const [{ code }] = await bundle(
    {
      input,
      platform: 'browser',
      plugins: [sources, inlineStyles, workersInPage(compileClassic)],
      transform: { target, define: { FROM_DISK: 'true', 'import.meta.url': 'DISK_SCRIPT' } },
    },
    { ...SMALL, format: 'iife', codeSplitting: false },
  );
  return code;
}

export function addAsset(assets: Assets, name: string, content: string): string {
  const unique = name.replace('.', `-${fingerprint(content)}.`);
  assets.set(unique, content);
  return unique;
}

/** Returns the classic scripts that pages name, and each component's module by its id. */
export async function compileScripts(
  components: Component[],
  assets: Assets,
): Promise<{ start: string; relocate: string; modules: Record<string, string> }> {
  const sources = new Map<string, string>();
  const modules: Record<string, string> = {};
  const loaders: string[] = [];
  for (const { file, scripts } of components) {
    for (const [i, [id, code]] of [...scripts].entries()) {
      const source = join(dirname(file), `${basename(file, '.astro').toLowerCase()}${i || ''}.ts`);
      const name = await compileModule(source, assets, virtual(sources.set(source, code)));
      modules[id] = name;
      loaders.push(`${JSON.stringify(name)}: () => import(${JSON.stringify(source)})`);
    }
  }

  const diskEntry = inPackage('site/scripts/start/disk.ts');
  sources.set(diskEntry, `import { start } from './from-disk.ts'; start({ ${loaders.join()} });`);
  const classic = await compileClassic(diskEntry, virtual(sources));
  const disk = addAsset(
    assets,
    'disk.js',
    `{const DISK_SCRIPT=document.currentScript.src;${classic}}`,
  );
  const [start] = await bundle(
    {
      input: inPackage('site/scripts/start/start.ts'),
      transform: { target, define: { DISK_FILE: JSON.stringify(disk) } },
    },
    { ...SMALL, format: 'iife' },
  );
  const relocate = await compileClassic(inPackage('site/scripts/start/relocate.ts'));
  return {
    start: addAsset(assets, 'start.js', start.code),
    relocate: addAsset(assets, 'relocate.js', relocate),
    modules,
  };
}
