// The reference that is read from a package's code, and how it joins the README.

import { type Block, entriesOf, isEntry, type Library } from '../library/model.ts';
import { baseName } from '../library/names.ts';
import { UserError } from '../library/user-error.ts';
import { isTyped } from './find/paths.ts';
import { readReadme } from './markdown/markdown.ts';
import { partlyMissing, unparsed } from './no-entries.ts';
import { readPublishable } from './disk/publishable.ts';
import { displayPlace } from './disk/text-file.ts';
import type { PackageApi } from './find/package-api.ts';

export type Documentation = Pick<
  Library,
  'format' | 'pages' | 'facts' | 'entryPoints' | 'surface' | 'problems' | 'notes'
>;

export async function readReference(api: PackageApi): Promise<Documentation | null> {
  if (api.entryPoints.length === 0) return null;
  const { readTypeScript } = await import('./typescript/read-typescript.ts');
  const { syntaxErrors: unread, ...found } = readTypeScript(api);
  const syntaxErrors = unread.map(unparsed);
  const cause = syntaxErrors.find(({ file }) => isTyped(file));
  if (entriesOf(found).length === 0 && cause)
    throw new UserError(`${displayPlace(cause)}: ${cause.message}`);
  if (entriesOf(found).length === 0) return null;
  const entryPoints = api.entryPoints.map(({ subpath, file }) => ({ subpath, file }));
  const missing = api.missing?.length ? [partlyMissing(api.root, api.missing)] : [];
  const problems = [...missing, ...syntaxErrors, ...found.problems];
  const notes = [...(api.notes ?? []), ...(found.notes ?? [])];
  return { format: 'typescript', ...found, entryPoints, problems, notes };
}

function onFrontPage(reference: Documentation, blocks: Block[]): Documentation {
  if (blocks.length === 0) return reference;
  const front = reference.pages.find(({ module }) => !module);
  const others = reference.pages.filter((page) => page !== front);
  return {
    ...reference,
    pages: [{ ...front, blocks: [...blocks, ...(front?.blocks ?? [])] }, ...others],
  };
}

/** Puts Markdown files before the reference, as prose: their headings make no entries. */
export const withIntroduction = (
  reference: Documentation,
  files: string[],
  root: string,
): Documentation =>
  onFrontPage(
    reference,
    files.flatMap((file) => readReadme(file, readPublishable(file, root))),
  );

/**
 * JavaScript with few comments is often documented in its README. That is then the reference, and
 * the code adds the exports that it omits. Null if the code is the better of the two.
 */
export function behindReadme(reference: Documentation, readme: Block[]): Documentation | null {
  if (reference.entryPoints?.some(({ file }) => isTyped(file))) return null;
  const key = (name: string) => baseName(name).toLowerCase();
  const described = new Set(readme.filter(isEntry).map(({ name }) => key(name)));
  const entries = entriesOf(reference);
  const shared = entries.filter(({ name }) => described.has(key(name)));
  const uncommented = shared.filter(({ prose }) => prose.length === 0);
  if (uncommented.length * 2 <= shared.length) return null;

  const omitted = new Set(shared.map(({ name }) => name));
  const pages = reference.pages
    .map((page) => ({
      ...page,
      blocks: page.blocks.flatMap((block): Block[] => {
        if (!isEntry(block)) return [block];
        if (omitted.has(block.name)) return [];
        return [omitted.has(block.owner ?? '') ? { ...block, owner: undefined } : block];
      }),
    }))
    .filter(({ blocks }) => blocks.some(isEntry));
  const heading: Block = { kind: 'section', title: 'Other exports', level: 2, prose: [] };
  const hasOthers = pages.some(({ module }) => !module);
  return onFrontPage(
    { ...reference, format: 'markdown', pages },
    hasOthers ? [...readme, heading] : readme,
  );
}
