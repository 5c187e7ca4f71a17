// What a folder adds to a plan: itself, or the packages of its workspace; and what TypeDoc's
// configuration there says of the site.

import { basename, join, resolve } from 'node:path';
import { isFile } from '../../read/disk/disk.ts';
import { pathWithin } from '../../read/disk/folders.ts';
import { type Manifest, readManifest } from '../../read/disk/manifest.ts';
import { assertPublishable } from '../../read/disk/publishable.ts';
import { displayPath } from '../../read/disk/text-file.ts';
import { declaredFiles } from '../../read/find/declared.ts';
import { locate } from '../../read/find/locate.ts';
import { isAside } from '../../read/find/paths.ts';
import { findReadme } from '../../read/find/source-files.ts';
import { membersOf } from '../../read/find/workspace.ts';
import { typedocNotes } from '../../read/settings/typedoc-note.ts';
import { type Option, type Options, typedocOptions } from '../../read/settings/typedoc-options.ts';
import { entryFilesIn, filesOf, packagesIn } from '../../read/settings/typedoc.ts';
import { readmeOf, webAddressesIn } from '../../read/settings/typedoc.ts';
import type { LibraryRequest } from '../../read/library.ts';

export interface Planned {
  request: LibraryRequest;
  /** What the user calls it. */
  label: string;
  /** A workspace brought it in, and nobody named it. */
  isMember?: boolean;
}

export interface PlannedSource {
  libraries: Planned[];
  /** That of a workspace's root. */
  readme?: string;
  /** Further Markdown files. */
  documents: string[];
  title?: string;
  description?: string;
  links: { label: string; href: string }[];
  notes: string[];
}

/** Demos and tests are often not marked private, but they say nothing of what to publish. */
function isPublished(member: string, root: string): boolean {
  const { name, isPrivate, json } = readManifest(member);
  const isMeant = ['exports', 'types', 'typings', 'files', 'publishConfig'].some(
    (key) => key in json,
  );
  const path = `${pathWithin(root, member)}/`;
  const isBeside = isAside(path) || /^(apps|integrations?|templates)\//.test(path);
  return name !== undefined && !isPrivate && (isMeant || !isBeside);
}

/** TypeDoc's configuration may name a private package, or a folder that is in no workspace. */
async function packagesOf(root: string, options: Options): Promise<string[]> {
  const members = await membersOf(root);
  const written = options.get('entryPoints')?.value;
  const byName = [written].flat().map((path) => resolve(root, String(path)));
  const entryFiles = entryFilesIn(options);
  const isNamed = (folder: string) =>
    byName.includes(folder) || entryFiles.some((file) => pathWithin(folder, file));
  return [...new Set([...members, ...packagesIn(options)])].filter(
    (folder) => folder !== root && (isPublished(folder, root) || isNamed(folder)),
  );
}

/** A root is often called `root` or `kit-monorepo`. */
function projectName(root: string, { name = '', repository }: Manifest, members: string[]): string {
  const FILLER = /(^|[-_./])(mono-?repo|root|workspaces?|repo|source|project|packages|main)$/i;
  const names = members.map((member) => readManifest(member).name ?? '');
  const scopes = new Set(names.map((one) => /^@[^/]+/.exec(one)?.[0]));
  const [scope] = scopes.size === 1 ? scopes : [];
  const ofRepository = repository && basename(repository.address);
  const own = name.replace(FILLER, '').replace(/^@(?!.*\/)/, '');
  const namesake = names.find((one) => basename(one) === ofRepository);
  // `TanStack/virtual` says more than `virtual`.
  const path = repository && new URL(repository.address).pathname.slice(1);
  const isOfScope =
    scope && path?.toLowerCase().startsWith(`${scope.slice(1)}/`) && scope !== `@${ofRepository}`;
  return (
    own || (namesake ?? (isOfScope ? path : ofRepository) ?? scope?.slice(1) ?? basename(root))
  );
}

function siteOf(root: string, options: Options) {
  const name = options.get('name')?.value;
  const documents = filesOf(options.get('projectDocuments')).filter(
    (file) => /\.(md|markdown)$/i.test(file) && /^[^.]/.test(pathWithin(root, file) ?? ''),
  );
  for (const file of documents) assertPublishable(file, root);
  const links = ['navigationLinks', 'sidebarLinks']
    .flatMap((key) => webAddressesIn(options.get(key)?.value))
    .map(([label, href]) => ({ label, href }));
  return { title: typeof name === 'string' && name ? name : undefined, documents, links };
}

export async function plannedFrom(named: Planned): Promise<PlannedSource> {
  const { request } = named;
  const { root, file } = locate(request.source, request.from);
  const usesTypedoc = !file && request.typedoc !== false;
  const options = usesTypedoc ? await typedocOptions(root) : new Map<string, Option>();
  const folders = file || request.files ? [] : await packagesOf(root, options);
  const ofMembers = usesTypedoc ? await Promise.all(folders.map(typedocOptions)) : [];
  const site = { ...siteOf(root, options), notes: typedocNotes([options, ...ofMembers]) };
  if (folders.length === 0) return { ...site, libraries: [named] };

  // A path that is set for the workspace holds for each package that has such a file.
  const ifIn = (folder: string, path?: string) =>
    path && isFile(join(folder, path)) ? path : undefined;
  const members = folders.map((source) => ({
    request: {
      ...request,
      source,
      workspace: root,
      name: undefined,
      versions: undefined,
      readme: request.readme === false ? request.readme : ifIn(source, request.readme),
      tsconfig: ifIn(source, request.tsconfig),
    },
    label: displayPath(source),
    isMember: true,
  }));
  const manifest = readManifest(root);
  const isLibrary = !manifest.isPrivate && declaredFiles(manifest).length > 0;
  const chosen = request.readme && ifIn(root, request.readme) && join(root, request.readme);
  const readme = request.readme !== false && (chosen ?? readmeOf(options) ?? findReadme(root));
  if (readme) assertPublishable(readme, root);
  const libraries = isLibrary ? [{ ...named, isMember: true }, ...members] : members;
  const isOne = libraries.length === 1;
  return {
    ...site,
    libraries,
    readme: readme || undefined,
    documents: [
      ...(readme && !isLibrary ? [readme] : []),
      ...site.documents,
      ...ofMembers.flatMap((own) => siteOf(root, own).documents),
    ],
    title:
      site.title ?? (isOne ? undefined : (request.name ?? projectName(root, manifest, folders))),
    description: isOne ? undefined : manifest.description,
  };
}
