// One run of the bundler for a whole library, split so that each module can be loaded alone.

import { isBuiltin } from 'node:module';
import { type OutputChunk, type Plugin, rolldown } from 'rolldown';
import { BUNDLE_ENTRY, type BundledLibrary } from './bundle.ts';
import { entryModule, isTypeScriptSource } from './entry-module.ts';
import { withFixedImports } from './fixed-imports.ts';
import type { BundlePlan } from './plan.ts';

const ENTRY = 'sigdoc:entry';
const UTIL = 'sigdoc:util';

// Libraries mostly ask `util` only for the symbol by which Node prints their values.
const UTIL_CODE = 'exports.inspect = { custom: Symbol.for("nodejs.util.inspect.custom") };';

const anyOf = (ids: string[]) =>
  new RegExp(`^(${ids.map((id) => id.replace(/[^\w/-]/g, '\\$&')).join('|')})$`);

/** Its filters keep the bundler from calling back for each of a library's files. */
function plugin(plan: BundlePlan, ownFiles: string[]): Plugin {
  const sources = Object.entries(plan.files).filter(([, file]) => isTypeScriptSource(file));
  const ids = new Map([[ENTRY, ENTRY], ...sources]);
  if (plan.platform === 'browser') ids.set('util', UTIL).set('node:util', UTIL);
  return {
    name: 'sigdoc',
    resolveId: { filter: { id: anyOf([...ids.keys()]) }, handler: (id) => ids.get(id) },
    load: {
      filter: { id: anyOf([ENTRY, UTIL]) },
      async handler(id) {
        if (id === UTIL) return UTIL_CODE;
        const entry = await entryModule(plan, this);
        ownFiles.push(...entry.ownFiles);
        return entry.code;
      },
    },
  };
}

const lackOf = (specifier: string) =>
  isBuiltin(specifier) ? `it needs Node’s “${specifier}”` : `“${specifier}” is not installed`;

/** Why each chunk that cannot load cannot. `missing` has what a file requires in vain. */
function faultsOf(chunks: OutputChunk[], missing: Map<string, string[]>, plan: BundlePlan) {
  const names = new Set(chunks.map(({ fileName }) => fileName));
  const isThere = (name: string) =>
    names.has(name) || (plan.platform === 'node' && isBuiltin(name));
  const faults = new Map<string, string>();
  for (const { fileName, imports, moduleIds, code } of chunks) {
    // What is imported only when a function is called can fail then.
    const isNeeded = (name: string) =>
      !['"', '`'].some((q) => code.includes(`import(${q}${name}${q})`));
    const lacking =
      imports.find((name) => !isThere(name)) ??
      moduleIds.flatMap((id) => missing.get(id) ?? []).find(isNeeded);
    if (lacking) faults.set(fileName, lackOf(lacking));
  }
  // A map's loop also visits what is added to it.
  for (const [name, fault] of faults) {
    for (const { fileName, imports } of chunks)
      if (imports.includes(name) && !faults.has(fileName)) faults.set(fileName, fault);
  }
  return faults;
}

async function bundle(plan: BundlePlan, tsconfig: boolean): Promise<BundledLibrary> {
  const ownFiles: string[] = [];
  const missing = new Map<string, string[]>();
  const build = await rolldown({
    input: ENTRY,
    cwd: plan.root,
    platform: plan.platform,
    tsconfig,
    // Sources may pass a type on with a plain `export { … } from`.
    shimMissingExports: true,
    plugins: [plugin(plan, ownFiles)],
    // Sanctuary checks types, as its examples expect, only outside production.
    transform: { define: { 'process.env.NODE_ENV': '"development"' } },
    onLog(_, { code, id, exporter }) {
      if (code === 'UNRESOLVED_IMPORT' && id && exporter)
        missing.set(id, [...(missing.get(id) ?? []), exporter]);
    },
  });
  const { output } = await build
    .generate({
      format: 'esm',
      entryFileNames: BUNDLE_ENTRY,
      chunkFileNames: '[hash].js',
      hashCharacters: 'base36',
      comments: { legal: true, annotation: false, jsdoc: false },
      // Functions keep their names, which error messages show. Other names may hold the folder's.
      minify: {
        compress: false,
        mangle: { toplevel: true, keepNames: { function: true, class: true } },
      },
    })
    .finally(() => build.close());

  const chunks = output.filter((file) => file.type === 'chunk');
  const faults = faultsOf(chunks, missing, plan);
  const [main] = ownFiles;
  if (!main && !plan.scope) throw new Error('its package.json leads to no JavaScript file');
  const needed = chunks.filter(
    ({ isEntry, facadeModuleId, moduleIds }) =>
      isEntry || (!plan.scope && [facadeModuleId, ...moduleIds].includes(main ?? '')),
  );
  const fatal = needed.map(({ fileName }) => faults.get(fileName)).find(Boolean);
  if (fatal) throw new Error(fatal);
  const files = Object.fromEntries(
    chunks.map(({ fileName, code }) => {
      const fault = faults.get(fileName);
      const message = JSON.stringify(`This module cannot be loaded here: ${fault}`);
      if (fault) return [fileName, `throw new Error(${message});`];
      return [fileName, plan.platform === 'browser' ? withFixedImports(code) : code];
    }),
  );
  const loadable = chunks.filter(({ fileName }) => !faults.has(fileName));
  return { files, sources: loadable.flatMap(({ moduleIds }) => moduleIds) };
}

export function runBundler(plan: BundlePlan): Promise<BundledLibrary> {
  if (!Object.values(plan.files).some(isTypeScriptSource)) return bundle(plan, false);
  // Sources may need their tsconfig's `paths`; but it may extend one that is not installed.
  return bundle(plan, true).catch((error: unknown) =>
    bundle(plan, false).catch(() => Promise.reject(error as Error)),
  );
}
