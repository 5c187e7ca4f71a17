import { join } from 'node:path';
import { UserError } from '../../library/user-error.ts';
import { readJsonValue } from './json-file.ts';
import { parseRepository, type Repository } from '../links/repository.ts';

/** What sigdoc uses of a package.json. Fields of the wrong type count as absent. */
export interface Manifest {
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

function manifestOf(json: Record<string, unknown>): Manifest {
  const { url = json.repository, directory } = asRecord(json.repository);
  return {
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
    typesVersions: json.typesVersions,
    bin: textsIn(json.bin),
    workspaces: textsIn(asRecord(json.workspaces).packages ?? json.workspaces),
    scripts: asRecord(json.scripts),
    dependencies: Object.keys({
      ...asRecord(json.dependencies),
      ...asRecord(json.peerDependencies),
    }),
  };
}

export const readManifest = (root: string): Manifest =>
  manifestOf(asRecord(readJsonValue(join(root, 'package.json'))));

/** For a folder that nobody named, such as a template's: a broken manifest counts as none. */
export function glanceAtManifest(root: string): Manifest {
  try {
    return readManifest(root);
  } catch (error) {
    if (error instanceof UserError) return manifestOf({});
    throw error;
  }
}
