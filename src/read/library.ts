// From a source to a Library.

import { basename, join, resolve } from 'node:path';
import type { Choices } from '../library/choices.ts';
import { entriesOf, type Library } from '../library/model.ts';
import { UserError } from '../library/user-error.ts';
import { findFiles } from './disk/disk.ts';
import { detect, isMarkdown, readNamedFiles } from './documentation.ts';
import { isDeclarations } from './find/paths.ts';
import { locate } from './find/locate.ts';
import { readManifest } from './disk/manifest.ts';
import { nothingToDocument } from './no-entries.ts';
import { assertPublishable } from './disk/publishable.ts';
import { withoutExcluded } from './excluded-names.ts';
import { linksOf } from './links/source-links.ts';
import { displayPath } from './disk/text-file.ts';
import { settle } from './settings/settled.ts';
import { DEFAULT_PREFIXES } from './signed/transcribe.ts';
import { packagingOf } from './surface/packaging.ts';

export interface LibraryRequest extends Choices {
  source: string;
  /** The folder that `source` is relative to. */
  from: string;
  name?: string;
  /** Paths or globs within the package; without them the files are found. */
  files?: string[];
  headingPrefix?: string;
  prefix?: string;
  /** False for no source links. */
  sourceUrl?: string | false;
  /** False to pass over TypeDoc's configuration. */
  typedoc?: boolean;
  /** The root of the workspace that brought it in. */
  workspace?: string;
  scope?: string | false;
  secondary?: boolean;
  /** The sources of its earlier releases. */
  versions?: string[];
}

function expand(root: string, patterns: string[]): string[] {
  const files = patterns.flatMap((pattern) => {
    if (!/[*?{]/.test(pattern)) return [pattern];
    const found = findFiles(root, [pattern], ['**/node_modules/**']);
    if (found.length > 0) return found;
    throw new UserError(
      `No file in ${displayPath(root)} matches “${pattern}”. Correct "files" in the configuration.`,
    );
  });
  return [...new Set(files.map((file) => resolve(root, file)))];
}

export async function readLibrary(wanted: LibraryRequest): Promise<Library> {
  const { root, file } = locate(wanted.source, wanted.from);
  assertPublishable(join(root, 'package.json'), root);
  const manifest = readManifest(root);
  const { request, guidance, fault } = await settle(
    file ? { ...wanted, typedoc: false } : wanted,
    root,
  );
  const prefixes = {
    heading: request.headingPrefix ?? DEFAULT_PREFIXES.heading,
    prose: request.prefix ?? DEFAULT_PREFIXES.prose,
  };
  const named = file ? [file] : request.files && expand(root, request.files);
  const found = await (named
    ? readNamedFiles(root, named, prefixes, guidance)
    : detect(root, manifest, prefixes, guidance));
  if (!found) throw nothingToDocument(file ?? root, prefixes.heading, fault);

  const files = new Set(entriesOf(found).map(({ location }) => location.file));
  const { version, license, description } = manifest;
  const name =
    request.name ??
    manifest.name ??
    (file ? basename(file).replace(/(?<=.)\..*/, '') : basename(root));
  const { scope, secondary, order, groups, externalLinks } = request;
  const entryFile = file && !isMarkdown(file) && !isDeclarations(file) ? file : undefined;
  return {
    ...withoutExcluded(found, request, guidance.excluded),
    name,
    // A package with no package.json was once called after its folder.
    formerName: manifest.file.endsWith('package.json') ? undefined : basename(root),
    version,
    license,
    description,
    root,
    packageName: manifest.name,
    dependencies: manifest.dependencies,
    entryFile,
    packaging: file ? undefined : packagingOf(root),
    ...linksOf(
      root,
      manifest,
      request.sourceUrl === false ? new Set() : files,
      request.sourceUrl || undefined,
    ),
    scope,
    secondary,
    order,
    groups,
    externalLinks,
  };
}
