// Brings into the site the pictures and the Markdown files that the docs link to. Docs are
// untrusted, so they can name only what their own package openly holds.

import { createHash } from 'node:crypto';
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, extname, relative } from 'node:path';
import type { Library } from '../../library/model.ts';
import { pagePath } from '../../library/addresses/page-path.ts';
import { type RoutedLibrary, type RoutedPage, Segments } from '../../library/addresses/routes.ts';
import { UserError } from '../../library/user-error.ts';
import { admitLinked } from '../../read/disk/publishable.ts';
import { findReadme } from '../../read/find/source-files.ts';
import { displayPath, readText } from '../../read/disk/text-file.ts';
import { isReadmeOf, type LinkedFiles, pagesByFile } from '../../render/links/links.ts';
import {
  addressOf,
  isMarkdownFile,
  localFile,
  localPicture,
} from '../../render/links/local-file.ts';
import { documentAt } from '../pages/documents.ts';
import type { Staging } from '../output/staging.ts';
import { mentionsOn } from './addresses.ts';
import { inertSvg } from './inert-svg.ts';

const MAX_PICTURE_MB = 10;

const isPictureFile = (file: string) => /\.(a?png|jpe?g|gif|webp|avif|svg|ico|bmp)$/i.test(file);

export interface LinkedFilesRequest {
  libraries: RoutedLibrary[];
  /** The pages that the configuration names. */
  documents: ReadonlyMap<string, RoutedPage>;
  remotePictures?: boolean | string[];
  segments: Segments;
  site: Staging;
  warn: (message: string) => void;
}

class Collector {
  readonly pages = new Map<string, RoutedPage>();
  readonly newPages: RoutedPage[] = [];
  readonly pictures = new Map<string, string>();
  private readonly request: LinkedFilesRequest;
  /** By real path, so that no loop of symbolic links makes pages without end. */
  private readonly known = new Map<string, RoutedPage>();
  private readonly queue: RoutedPage[];
  private readonly tried = new Set<string>();
  private readonly names = new Segments([]);
  private folder?: string;

  constructor(request: LinkedFilesRequest) {
    this.request = request;
    const { libraries, documents } = request;
    for (const [file, page] of [...pagesByFile(libraries), ...documents])
      this.known.set(realpathSync.native(file), page);
    this.queue = [...libraries.flatMap(({ pages }) => pages), ...documents.values()];
    for (const { page, library } of this.queue) {
      for (const { written, from, isPicture } of mentionsOn(page)) {
        const file = (isPicture ? localPicture : localFile)(library, from, addressOf(written));
        if (!file || this.tried.has(library.root + file)) continue;
        this.tried.add(library.root + file);
        try {
          if (isPictureFile(file)) this.copyPicture(library, file, from);
          else this.addPage(library, file);
        } catch (error) {
          if (!(error instanceof UserError || (error instanceof Error && 'syscall' in error)))
            throw error;
          request.warn(`${displayPath(from)} links to a file that is left out. ${error.message}`);
        }
      }
    }
  }

  private copyPicture({ root }: Library, file: string, from: string): void {
    const real = admitLinked(root, file);
    if (real === null) return;
    const refuse = (why: string) =>
      this.request.warn(`${displayPath(from)}: the picture ${displayPath(file)} ${why}`);
    if (!real)
      return refuse(
        'is hidden or outside the package, so it is not copied. Move it, to docs/ say.',
      );
    const stats = statSync(real);
    if (!isPictureFile(real) || !stats.isFile()) return;
    if (stats.size > MAX_PICTURE_MB * 2 ** 20)
      return refuse(`is over ${MAX_PICTURE_MB} MB, so it is not copied. Make it smaller.`);
    const extension = extname(real).toLowerCase();
    const bytes = extension === '.svg' ? inertSvg(readFileSync(real)) : readFileSync(real);
    const name = basename(real, extname(real)).replace(/\W+/g, '-').slice(0, 40).toLowerCase();
    const hash = createHash('sha256').update(bytes).digest('hex').slice(0, 10);
    const path = `assets/pictures/${name}-${hash}${extension}`;
    this.request.site.write(path, bytes);
    this.pictures.set(file, path);
  }

  /** A link to a folder means its README, as on GitHub. */
  private addPage(library: Library, linked: string): void {
    const { root } = library;
    if (isReadmeOf(library, linked) && this.request.libraries.some((l) => l.library.root === root))
      return;
    const file =
      admitLinked(root, linked) && statSync(linked).isDirectory() ? findReadme(linked) : linked;
    const real = file && isMarkdownFile(file) && admitLinked(root, file);
    if (!real || !isMarkdownFile(real)) return;
    const existing = this.known.get(real);
    const page = existing ?? documentAt(file, readText(real), this.pathFor(root, file), library);
    this.known.set(real, page);
    this.pages.set(linked, page);
    if (existing) return;
    this.newPages.push(page);
    this.queue.push(page);
  }

  /** `docs/tutorial/`, or `docs/ramda-tutorial/` on a site of several libraries. */
  private pathFor(root: string, file: string): string {
    const { libraries, segments } = this.request;
    const owner = libraries.length > 1 && libraries.find(({ library }) => library.root === root);
    const isIndex = /^(readme|index)\./i.test(basename(file)) && dirname(file) !== root;
    const name = relative(root, isIndex ? dirname(file) : file).replace(/^docs?[/\\]|\.\w+$/g, '');
    this.folder ??= segments.take('docs');
    const segment = this.names.take(`${owner ? owner.slug : ''}-${name}`.toLowerCase());
    return pagePath(`${this.folder}/${segment}/`);
  }
}

export function linkedFiles(request: LinkedFilesRequest): LinkedFiles {
  const { pages, newPages, pictures } = new Collector(request);
  return { pages, newPages, pictures, remotePictures: request.remotePictures };
}
