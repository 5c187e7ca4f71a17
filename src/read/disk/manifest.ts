import { join } from 'node:path';
import { UserError } from '../../library/user-error.ts';
import { isInstalled } from './folders.ts';
import { readJsonValue } from './json-file.ts';
import { parseRepository, type Repository } from '../links/repository.ts';

const OF_DENO = ['deno.json', 'deno.jsonc', 'jsr.json', 'jsr.jsonc'];

export const MANIFESTS = ['package.json', ...OF_DENO];

/** What sigdoc uses of a package.json, deno.json or jsr.json. Fields of the wrong type count as absent. */
export interface Manifest {
  /** The one that says what the package exports. It may not exist. */
  file: string;
  /** All of it, as a package.json. */
  json: Record<string, unknown>;
  name?: string;
  version?: string;
  description?: string;
  license?: string;
  repository?: Repository;
  isPrivate: boolean;
  main?: string;
  /** The build as ES modules, and the source that bundlers start from. */
  module?: string;
  source?: string;
  types?: string;
  exports: unknown;
  /** Further `exports`, which name sources: those of tshy, zshy and JSR. */
  sourceExports: unknown[];
  /** Deno's `imports`. */
  importMap: Record<string, unknown>;
  typedocOptions: unknown;
  typesVersions: unknown;
  bin: string[];
  workspaces: string[];
  scripts: Record<string, unknown>;
  dependencies: string[];
}

export const asRecord = (value: unknown): Record<string, unknown> =>
  typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};

const asText = (value: unknown) => (typeof value === 'string' && value !== '' ? value : undefined);

/** Every string within a JSON value, in order. */
export const textsIn = (value: unknown): string[] =>
  typeof value === 'string' ? [value] : Object.values(asRecord(value)).flatMap(textsIn);

function manifestOf(
  file: string,
  json: Record<string, unknown>,
  deno: Record<string, unknown> = {},
): Manifest {
  const { url = json.repository, directory } = asRecord(json.repository);
  const { tshy, zshy } = json;
  return {
    file,
    json,
    name: asText(json.name),
    version: asText(json.version),
    description: asText(json.description),
    license: asText(json.license) ?? asText(asRecord(json.license).type),
    repository: typeof url === 'string' ? parseRepository(url, asText(directory)) : undefined,
    isPrivate: json.private === true || json.private === 'true',
    main: asText(json.main),
    module: asText(json.module) ?? asText(json['jsnext:main']),
    source: asText(json.source),
    types: asText(json.types) ?? asText(json.typings),
    exports: json.exports ?? undefined,
    sourceExports: [asRecord(tshy).exports, asRecord(zshy).exports ?? zshy, deno.exports].filter(
      Boolean,
    ),
    importMap: asRecord(deno.imports),
    typedocOptions: json.typedocOptions,
    typesVersions: json.typesVersions,
    bin: textsIn(json.bin),
    workspaces: textsIn([
      asRecord(json.workspaces).packages ?? json.workspaces,
      asRecord(deno.workspace).members ?? deno.workspace,
    ]),
    scripts: asRecord(json.scripts),
    dependencies: Object.keys({
      ...asRecord(json.dependencies),
      ...asRecord(json.peerDependencies),
    }),
  };
}

/** A package.json that offers nothing, as one for tools does, gives way to Deno's or JSR's. */
export function readManifest(root: string): Manifest {
  const read = (name: string) => asRecord(readJsonValue(join(root, name)));
  const npm = read('package.json');
  const offers = ['exports', 'main', 'module', 'types', 'typings'].some((key) => key in npm);
  const others = (isInstalled(root) && offers ? [] : OF_DENO).map((name) => {
    try {
      return { name, json: read(name) };
    } catch (error) {
      if (offers && error instanceof UserError) return { name, json: {} };
      throw error;
    }
  });
  const deno = Object.fromEntries(others.flatMap(({ json }) => Object.entries(json)));
  const chosen = others.findLast(({ json }) => json.exports ?? (json.name && !npm.name));
  if (offers || !chosen) return manifestOf(join(root, 'package.json'), npm, deno);
  const own = ['name', 'version', 'description', 'license', 'exports'].filter((key) => key in deno);
  const json = { ...npm, ...Object.fromEntries(own.map((key) => [key, deno[key]])) };
  return manifestOf(join(root, chosen.name), { ...json, private: deno.publish === false }, deno);
}

/** For a folder that nobody named, such as a template's: a broken manifest counts as none. */
export function glanceAtManifest(root: string): Manifest {
  try {
    return readManifest(root);
  } catch (error) {
    if (error instanceof UserError) return manifestOf(join(root, 'package.json'), {});
    throw error;
  }
}
