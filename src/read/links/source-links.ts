// Where a package's files can be read on the web.

import { basename, relative, sep } from 'node:path';
import type { Library } from '../../library/model.ts';
import { checkoutOf } from './checkout.ts';
import { isDeclarations } from '../find/paths.ts';
import { pathWithin } from '../disk/folders.ts';
import type { Manifest } from '../disk/manifest.ts';
import type { Repository } from './repository.ts';
import { findReadme, isGenerated } from '../find/source-files.ts';
import { readText } from '../disk/text-file.ts';

/** How each kind of host spells the address of a file and of a line in it. */
const HOSTS = [
  { name: /(^|\.)git(hub|lab)\./, files: 'blob', line: '#L{line}' },
  { name: /^bitbucket\.org$/, files: 'src', line: '#lines-{line}' },
  { name: /^codeberg\.org$|^(gitea|forgejo)\./, files: 'src', line: '#L{line}' },
];

const encodePath = (path: string) => path.split('/').map(encodeURIComponent).join('/');

/** Releases are tagged `v1.2.3`, unless the README links to a tag without the `v`. */
function releaseOf(root: string, { address, ref, directory }: Repository, version?: string) {
  // In a repository of several packages there is no telling how releases are tagged.
  if (directory) return ref ?? 'HEAD';
  if (!version) return ref;
  const file = findReadme(root);
  const readme = file ? readText(file) : '';
  const project = new URL(address).pathname;
  const isBare = ['/blob/', '/tree/', '@'].some((joint) =>
    readme.includes(project + joint + version),
  );
  return isBare ? version : `v${version}`;
}

function fromTemplate(template: string, root: string, file: string, version = ''): string {
  const values: Record<string, string> = {
    filename: encodePath(relative(root, file).split(sep).join('/')),
    basename: encodeURIComponent(basename(file)),
    module: encodeURIComponent(basename(file).replace(/\..*/, '')),
    version: encodeURIComponent(version),
  };
  return template.replace(
    /\{(filename|basename|module|version)\}/g,
    (_, key: string) => values[key] ?? '',
  );
}

/** A file that the repository may lack gets no link, unless a `template` says where it is. */
export function linksOf(
  root: string,
  manifest: Manifest,
  files: Set<string>,
  template?: string,
): Pick<Library, 'repository' | 'fileLink' | 'sourceLinks'> {
  const checkout = checkoutOf(root, manifest.repository);
  const repository = checkout ?? manifest.repository;
  const host =
    repository && HOSTS.find(({ name }) => name.test(new URL(repository.address).hostname));
  const ref = checkout?.ref ?? (host && releaseOf(root, repository, manifest.version));
  const folder = repository?.directory ? `${repository.directory}/` : '';
  const base =
    host && ref && `${repository.address}/${host.files}/${encodePath(`${ref}/${folder}`)}`;

  function linkOf(file: string): string | undefined {
    if (template) return fromTemplate(template, root, file, manifest.version);
    const path = pathWithin(root, file);
    if (!base || !path) return undefined;
    const isThere =
      checkout?.files.has(path) ??
      !(isGenerated(path, manifest) || isDeclarations(path) || path.includes('node_modules/'));
    const view = /\.(md|markdown)$/i.test(path) ? '?plain=1' : '';
    return isThere ? base + encodePath(path) + view + host.line : undefined;
  }

  const sourceLinks = new Map<string, string>();
  for (const file of files) {
    const link = linkOf(file);
    if (link) sourceLinks.set(file, link);
  }
  return {
    repository: repository?.address,
    fileLink: base ? `${base}{filename}` : undefined,
    sourceLinks,
  };
}
