// Which Markdown file each page of the site becomes, and the way from one to another.

import { posix } from 'node:path';
import { Segments } from '../../library/addresses/routes.ts';
import type { Dialect } from '../../render/markdown/dialects.ts';
import type { PageView } from '../../render/views.ts';

/** Starlight drops capitals and dots from an address, and all the tools pass over `_name`. */
const plainName = (name: string) => name.toLowerCase().replace(/[._]+/g, '-');

/** Hands out files' paths, without extensions. With several libraries, each has a folder. */
export class FileNames {
  private readonly folders = new Map<string, { path: string; names: Segments }>();
  private readonly index: string;
  private readonly hasFolders: boolean;

  /** `top` is the name of the output folder. Docusaurus takes a folder's namesake for its index. */
  constructor(dialect: Dialect, top: string, hasFolders: boolean) {
    this.index = dialect.index;
    this.hasFolders = hasFolders;
    this.addFolder('', '', top);
  }

  take({ path, library, up }: Pick<PageView, 'path' | 'library' | 'up'>): string {
    const key = (this.hasFolders && library?.name) || '';
    const top = this.folders.get('');
    const name = this.folders.has(key) ? '' : (top?.names.take(plainName(key)) ?? '');
    const folder = this.folders.get(key) ?? this.addFolder(key, `${name}/`, name);
    if (path === '' || (library && !up)) return folder.path + this.index;
    const last = path.replace(/(\/-)?\/$/, '').replace(/.*\//, '');
    return folder.path + folder.names.take(plainName(last));
  }

  private addFolder(key: string, path: string, name: string) {
    const folder = { path, names: new Segments(['index', 'readme', 'assets', name.toLowerCase()]) };
    this.folders.set(key, folder);
    return folder;
  }
}

/** Where a file is served, from the output folder's own address: empty, or ending in a slash. */
export const folderAddress = (file: string): string => `${file}/`.replace(/(^|\/)index\/$/, '$1');

function relative(folder: string, path: string): string {
  const way = encodeURI(posix.relative(`/${folder}`, `/${path}`));
  return way.startsWith('..') ? way : `./${way}`;
}

export const wayToFile = (from: string, path: string): string =>
  relative(posix.dirname(from), path);

export const wayToPage = (from: string, to: string, dialect: Dialect): string =>
  dialect.linksToAddresses
    ? relative(folderAddress(from), folderAddress(to)).replace(/\/?$/, '/')
    : wayToFile(from, to + dialect.extension);
