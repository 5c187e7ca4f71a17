// Pages of plain Markdown: the reader's guide that every site has, and the author's own.

import { basename, dirname, extname, sep } from 'node:path';
import type { Library } from '../../library/model.ts';
import { pagePath } from '../../library/addresses/page-path.ts';
import { anchorsOf, type RoutedPage, type Segments } from '../../library/addresses/routes.ts';
import { readDocument } from '../../read/markdown/markdown.ts';
import { readText } from '../../read/disk/text-file.ts';
import { COST, WHEN_PAID } from '../../search/match/costs.ts';
import { inPackage } from '../package-files.ts';

const GUIDE = [
  { name: 'index.md', path: 'guide/' },
  { name: 'rules.md', path: 'guide/rules/' },
  { name: 'by-example.md', path: 'guide/by-example/' },
  { name: 'pipelines.md', path: 'guide/pipelines/' },
  { name: 'signatures.md', path: 'guide/signatures/' },
];

function costTable(): string {
  const rows = (Object.keys(WHEN_PAID) as (keyof typeof COST)[]).map(
    (name) => `| ${WHEN_PAID[name].replaceAll('|', '\\|')} | ${COST[name]} |`,
  );
  return ['| When | Cost |', '| --- | --: |', ...rows].join('\n');
}

/** `beside` is the package that holds the file, which its relative links are bound to. */
export function documentAt(file: string, text: string, path: string, beside?: Library): RoutedPage {
  const page = { blocks: readDocument(file, text) };
  const library: Library = {
    name: basename(file, extname(file)),
    root: beside?.root ?? dirname(file),
    repository: beside?.repository,
    fileLink: beside?.fileLink,
    format: 'markdown',
    pages: [page],
    sourceLinks: new Map(),
  };
  return { library, page, path, anchors: anchorsOf(page, 'markdown') };
}

const BY_NOTATION = /<!-- typescript -->([^]*?)<!-- otherwise -->([^]*?)<!-- end -->/g;

/** It opens in the notation of the site's main libraries. */
export function guidePages(libraries: Library[]): Map<string, RoutedPage> {
  const isTypeScript = libraries.every(
    ({ secondary, format }) => secondary || format === 'typescript',
  );
  return new Map(
    GUIDE.map(({ name, path }) => {
      const file = inPackage(`content/guide/${name}`);
      const text = readText(file)
        .replace('<!-- costs -->', costTable)
        .replace(BY_NOTATION, isTypeScript ? '$1' : '$2');
      return [file, documentAt(file, text, path)];
    }),
  );
}

export function authorPages(
  files: string[],
  segments: Segments,
  libraries: Library[],
): Map<string, RoutedPage> {
  return new Map(
    files.map((file) => {
      const path = pagePath(`${segments.take(basename(file, extname(file)).toLowerCase())}/`);
      const beside = libraries.find(({ root }) => file.startsWith(root + sep));
      return [file, documentAt(file, readText(file), path, beside)];
    }),
  );
}
