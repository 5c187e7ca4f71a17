// Detects the format of a package's docs, and calls its reader.

import { type Block, isEntry, type Library } from '../library/model.ts';
import { UserError } from '../library/user-error.ts';
import { readComments, type SourceFile } from './signed/signed-comments.ts';
import { findFiles } from './disk/disk.ts';
import { isInstalled } from './disk/folders.ts';
import { declaredFiles } from './find/declared.ts';
import type { Guidance } from './find/package-api.ts';
import { ANY_CODE, isCode } from './find/paths.ts';
import type { Manifest } from './disk/manifest.ts';
import { readMarkdown } from './markdown/markdown.ts';
import { manifestWarning, noEntries } from './no-entries.ts';
import { readPublishable } from './disk/publishable.ts';
import { behindReadme, type Documentation, readReference, withIntroduction } from './reference.ts';
import { findReadme, scriptGroups } from './find/source-files.ts';
import { displayPath, NotTextError } from './disk/text-file.ts';
import type { Prefixes } from './signed/transcribe.ts';

export const isMarkdown = (file: string): boolean => /\.(md|markdown)$|readme$/i.test(file);

const onePage = (format: Library['format'], blocks: Block[]) => ({ format, pages: [{ blocks }] });
const load = (file: string, root: string): SourceFile => ({
  file,
  text: readPublishable(file, root),
});

/** The compiler is loaded only for packages that need it. `read` are the entry points that it found. */
async function fromCode(root: string, guidance: Guidance, named?: string[]) {
  const { withCompiler } = await import('./compiler/compiler.ts');
  return withCompiler(async (compiler) => {
    const { apiOfFiles, findApi } = await import('./find/api.ts');
    const api = await (named
      ? apiOfFiles(root, named, compiler, guidance)
      : findApi(root, compiler, guidance));
    const read = api.entryPoints.map(({ file }) => file);
    return { reference: await readReference(api), read, guessed: api.guessed };
  });
}

export async function readNamedFiles(
  root: string,
  files: string[],
  prefixes: Prefixes,
  guidance: Guidance = {},
): Promise<Documentation | null> {
  const scripts = files.filter((file) => !isMarkdown(file));
  const documents = files.filter(isMarkdown);
  const comments = readComments(
    scripts.map((file) => load(file, root)),
    prefixes,
    true,
  );
  const prose = documents.flatMap((file) => readMarkdown(file, readPublishable(file, root)));
  const commented = comments && onePage(comments.format, [...prose, ...comments.blocks]);
  if (comments?.blocks.some(isEntry)) return commented;
  const code = scripts.filter(isCode);
  const capitalised = scripts.find((file) => !isCode(file) && isCode(file.toLowerCase()));
  if (capitalised && !commented) {
    throw new UserError(
      `${displayPath(capitalised)} cannot be read as code: TypeScript knows extensions in lower case only. Rename it.`,
    );
  }
  const reference = code.length > 0 && (await fromCode(root, guidance, code)).reference;
  const introduction = new Set([...(guidance.readme ? [guidance.readme] : []), ...documents]);
  if (reference) return withIntroduction(reference, [...introduction], root);
  return commented ?? (prose.length > 0 ? onePage('markdown', prose) : null);
}

/** Comments with signatures win, then a README with signatures, then the code, then any README. */
export async function detect(
  root: string,
  manifest: Manifest,
  prefixes: Prefixes,
  guidance: Guidance = {},
): Promise<Documentation | null> {
  // A stray bundle must not stop the build, but it is the answer if nothing else is found.
  let passedOver: NotTextError | undefined;
  const loadIfText = (file: string) => {
    try {
      const source = load(file, root);
      return source.text.includes('/**') || source.text.includes(prefixes.heading) ? [source] : [];
    } catch (error) {
      if (!(error instanceof NotTextError)) throw error;
      passedOver ??= error;
      return [];
    }
  };
  for (const group of scriptGroups(root, manifest)) {
    const comments = readComments(group.flatMap(loadIfText), prefixes);
    if (comments) return onePage(comments.format, comments.blocks);
  }
  const readme = guidance.readme ?? findReadme(root);
  const blocks = readme ? readMarkdown(readme, readPublishable(readme, root)) : [];
  const isStated = Boolean(guidance.entryFiles?.length);
  if (!isStated && blocks.filter(isEntry).some((entry) => entry.signatures.length > 0))
    return onePage('markdown', blocks);

  const declared = declaredFiles(manifest);
  const hasCode =
    isStated || declared.length > 0 || findFiles(root, [`{,*/}${ANY_CODE}`]).length > 0;
  const { reference, read = [], guessed } = hasCode ? await fromCode(root, guidance) : {};
  if (reference)
    return (
      behindReadme(reference, blocks) ?? withIntroduction(reference, readme ? [readme] : [], root)
    );
  if (!blocks.some(isEntry)) {
    if (passedOver) throw passedOver;
    if (declared.length > 0) throw noEntries(root, declared, read, guessed);
  }
  if (declared.length > 0 && !isInstalled(root)) {
    const why = noEntries(root, declared, read, guessed).message;
    const problem = manifestWarning(root, 'name', `The site is made of the README alone. ${why}`);
    return { ...onePage('markdown', blocks), problems: [problem] };
  }
  return blocks.length > 0 ? onePage('markdown', blocks) : null;
}
